// Starts the page from the parts of an exported file. It is the file's only script, and so imports nothing.
(async () => {
  async function unpacked(name) {
    const letters = atob(document.querySelector(`[data-part="${name}"]`).textContent);
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  }
  const add = (tag, properties) => document.head.append(Object.assign(document.createElement(tag), properties));
  const address = (text, type = "text/javascript") =>
    URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));

  const [page, boot] = await Promise.all([unpacked("page.json").then(JSON.parse), unpacked("boot.json")]);
  const imports = Object.entries(page.modules).map(([name, text]) => [
    name,
    name.endsWith(".css") ? address(text, "text/css") : address(`${text}\n//# sourceURL=${name}`),
  ]);
  add("script", { type: "importmap", textContent: JSON.stringify({ imports: Object.fromEntries(imports) }) });
  add("style", { textContent: page.style });
  add("script", { id: "_dash-config", type: "application/json", textContent: JSON.stringify(page.config) });

  // Dash's two requests are answered here, and no other is ever sent.
  window.fetch = async (path) => {
    const text = page.routes[path.slice(1)].replace('"kmst-boot"', () => JSON.stringify(boot));
    return new Response(text, { headers: { "Content-Type": "application/json" } });
  };
  for (const text of page.scripts) add("script", { src: address(text), async: false });
  add("script", { type: "module", textContent: 'import "kmst/page.js";' });
})().catch((error) => {
  document.getElementById("react-entry-point").textContent =
    `This file is damaged, or this browser is too old for it. (${error.message})`;
});
