// What outlives the page, where the browser allows that: "local" for good, "session" while the tab is open.

/** What was remembered under this key, or null. */
export function recall(key, kind = "local") {
  try {
    const text = window[`${kind}Storage`].getItem(key);
    return text?.startsWith("{") ? JSON.parse(text) : text;
  } catch {
    return null;
  }
}

/** Keeps an object, or text that does not begin with "{". Null forgets. Returns whether there was room. */
export function remember(key, value, kind = "local") {
  try {
    const storage = window[`${kind}Storage`];
    storage.removeItem(key); // an older value must not stand in for one that does not fit
    if (value !== null) storage.setItem(key, typeof value === "string" ? value : JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
