// What the keys do during a lesson.

export function lessonKeys(lesson) {
  const { player, display } = lesson.session;
  const [forward, back, replay] = [() => lesson.forward(), () => lesson.back(), () => lesson.replay()];
  const withPlayer = (action, otherwise) => () => (lesson.shows("player") ? action() : otherwise());
  return [
    { keys: ["PageDown"], does: "Next step, or its answer", action: forward },
    { keys: ["PageUp"], does: "Previous step", action: back },
    {
      keys: ["ArrowRight"],
      does: "Next frame if the step has a player, else next step",
      action: withPlayer(() => player.step(1), forward),
    },
    { keys: ["ArrowLeft"], does: "The same, backwards", action: withPlayer(() => player.step(-1), back) },
    { keys: [" "], does: "Play or replay", action: withPlayer(() => player.toggle(), replay) },
    { keys: ["Home"], does: "First step", action: () => lesson.go(0) },
    { keys: ["End"], does: "Last step", action: () => lesson.go(lesson.book.steps.length - 1) },
    { keys: ["L"], does: "Leave for the full page", action: () => lesson.leave() },
    ...display.viewKeys.filter(({ keys: [key] }) => !["S", "A"].includes(key)),
  ];
}
