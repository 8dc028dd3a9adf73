// Rebuilds assets/vendor/ from the packages named in package.json, each with its licence.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";

const out = "../assets/vendor";
const modules = {
  cytoscape: "{ default }",
  "d3-contour": "{ contours }",
  "fraction.js": "{ default }",
  gifenc: "{ GIFEncoder, applyPalette, quantize }",
  katex: "{ default }",
  rbush: "{ default }",
};

rmSync(out, { recursive: true, force: true });
mkdirSync(`${out}/fonts`, { recursive: true });
for (const [name, exported] of Object.entries(modules)) {
  buildSync({
    stdin: { contents: `export ${exported} from "${name}";`, resolveDir: "." },
    outfile: `${out}/${name.replace(/\.js$/, "")}.js`,
    bundle: true,
    minify: true,
    format: "esm",
    mainFields: ["module", "main"],
  });
}
for (const name of [...Object.keys(modules), "d3-array", "inter-ui", "quickselect"]) {
  const licence = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  copyFileSync(`node_modules/${name}/${licence}`, `${out}/${name}.LICENSE`);
}
copyFileSync("node_modules/katex/dist/katex.min.css", `${out}/katex.css`);
for (const font of readdirSync("node_modules/katex/dist/fonts").filter((file) => file.endsWith(".woff2"))) {
  copyFileSync(`node_modules/katex/dist/fonts/${font}`, `${out}/fonts/${font}`);
}
copyFileSync("node_modules/inter-ui/variable/InterVariable.woff2", `${out}/fonts/InterVariable.woff2`);
