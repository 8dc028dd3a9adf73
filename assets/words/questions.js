// The question that each chapter answers, and the hint that the picture answers back.

const QUESTIONS = {
  grow: "Which vertices are worth joining?",
  threshold: "Which budget gives k vertices?",
  tie: "Why does the kernel jump at λ*?",
  pick: "How do we get exactly k vertices?",
  proof: "Why is it within twice the best?",
  debug: "What happens next, and why?",
  edit: "What if the graph were different?",
};

/** A budget's guarantee is not a factor of 2. */
export const questionOf = ({ chapter, problem }) =>
  chapter === "proof" && problem.kind === "budget" ? "How many vertices could fit?" : QUESTIONS[chapter];

export const CLICKABLE = "Click a vertex, an edge or a set for its numbers, or an underlined word for its meaning.";
