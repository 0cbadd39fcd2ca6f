import { locales } from "../locales/locale.js";
import { sections } from "../verify/sections.js";

export const HELP = `Usage: egg [options] FILE       run a program (- reads standard input)
       egg [options]            read and evaluate expressions, one by one
       egg parse FILE           print the syntax tree as JSON
       egg check FILE...        report mistakes, without running
       egg format FILE...       print the program, laid out
       egg compile FILE         print it as a stand-alone JavaScript program
       egg tree FILE            draw the syntax tree as SVG
       egg trace FILE           print the reduction, call by call
       egg test FILE...         test the cells of Markdown or .egg files
       egg grade LESSON ANSWER...
                                mark saved answers, as CSV
       egg verify FILE.js...    test an interpreter of your own; this runs the files
       egg verify -- COMMAND... test one in any language, given a program's file
       egg serve                serve the playground to this machine
       egg site FOLDER          copy the playground into a folder

Options:
  --engine NAME         interpreter (the default) or compiled
  --extras              allow the additions to the book's language
  --locale TAG          the language of errors and hints: ${locales.join(", ")}
  --positions           with parse: give each node its offsets
  --fix                 with check: make each repair that is clearly best
  --json                with check, test, grade or verify: report as JSON
  --write               with format: change the files themselves
  --check               with format: name the files that it would change
  --text                with tree: draw it for a terminal
  --literal             with tree: draw the book's apply nodes
  --top-down            with tree: put the root at the top
  --theme NAME          with tree: light (the default) or dark
  --parse               with trace: print the parser's steps instead
  --through SECTION     with verify: stop after ${sections.slice(0, 3).join(", ")},
                        ${sections.slice(3).join(", ")}
  --only SECTION        with verify: test that section alone
  --cases FILE...       with verify: add cases of your own, as .egg or Markdown
  --port N              with serve: 8000 by default
  --max-steps N         stop after N steps (a run has no limit by default)
  --max-time MS         stop after so many milliseconds
  --max-memory SIZE     in bytes, or with K, M or G (256M by default)
  --max-call-depth N    1000000 by default
  -h, --help            print this
  -v, --version         print the version

Exit codes: 0 for success, 1 for an error in the program, 2 for wrong use.
`;
