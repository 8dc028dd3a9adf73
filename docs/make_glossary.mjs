// Prints docs/glossary.md from the page's own definitions: `make pictures`.
import { GLOSSARY } from "../assets/words/glossary.js";

const escaped = (text) => text.replaceAll("*", "\\*");
const rows = GLOSSARY.map(({ name, line }) => `| ${escaped(name)} | ${escaped(line)} |`);

process.stdout.write(`# Glossary

On the page, each of these words opens its definition with a picture. To change one, edit \`assets/words/glossary.js\` and run \`make pictures\`.

| Term | Meaning |
|---|---|
${rows.join("\n")}
`);
