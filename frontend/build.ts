/**
 * Builds the bundle that the integration serves.
 *
 *   node build.ts            write it
 *   node build.ts --check    fail if the committed one differs
 *   node build.ts --to FILE  write it elsewhere, such as into a running Home Assistant's folder
 */

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { build, type Plugin } from "esbuild";

const HERE = import.meta.dirname;
const BUNDLE = join(HERE, "../custom_components/panel_instruments/www/panel-instruments.js");
const PACKAGE_FOLDER = /^node_modules\/(@[^/]+\/)?[^/]+/;

/** Give the licence of each bundled library as a comment. Those that share a text are grouped. */
function licences(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const holders = new Map<string, string[]>();
  for (const folder of [...folders].sort().map((path) => join(HERE, path))) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file`);
    const text = readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim();
    holders.set(text, [...(holders.get(text) ?? []), `${name} ${version}`]);
  }
  const notices = [...holders].map(([text, names]) => `${names.join(", ")}\n\n${text}`);
  // The icons' licence only names this one, which asks for its terms to be passed on.
  const [terms = ""] = readFileSync(join(HERE, "Apache-2.0.txt"), "utf8").split("APPENDIX: How to");
  notices.push(terms.trim());
  return `/*! Bundled libraries\n\n${notices.join("\n\n---\n\n").replaceAll("*/", "* /")}\n*/\n`;
}

/** Minifying leaves templates alone, so this takes out their indentation and tightens their CSS. */
const tightTemplates: Plugin = {
  name: "tight-templates",
  setup(builder) {
    builder.onLoad({ filter: /src.*\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, "utf8")
        .replace(/^ +/gm, "")
        .replace(/\bcss`[^`]*`/g, (styles) =>
          styles
            .replace(/\/\*.*?\*\//gs, "")
            .replace(/\s*([{};,])\s*|(:)\s+/g, "$1$2")
            .replaceAll(";}", "}"),
        );
      return { contents, loader: "ts" };
    });
  },
};

async function bundle(): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: ["src/main.ts"],
    bundle: true,
    format: "esm",
    target: "es2021",
    charset: "utf8",
    minify: true,
    // Our own render methods are never called from outside the bundle.
    mangleProps: /^render[A-Z]/,
    reserveProps: /^render(Root|Options|Before)$/,
    legalComments: "none",
    loader: { ".css": "text" },
    plugins: [tightTemplates],
    metafile: true,
    // Otherwise a linked node_modules hides its packages from `licences`.
    preserveSymlinks: true,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("") + licences(Object.keys(metafile.inputs));
}

const { values } = parseArgs({ options: { check: { type: "boolean" }, to: { type: "string" } } });
const fresh = await bundle();
if (!values.check) {
  const target = values.to ?? BUNDLE;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, fresh);
} else if (readFileSync(BUNDLE, "utf8") !== fresh) {
  console.error("The bundle is stale. Run scripts/frontend build, and commit the result.");
  process.exitCode = 1;
}
