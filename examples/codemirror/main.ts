import { basicSetup, EditorView } from "codemirror";
import { language } from "./language.js";
import { open } from "./turtle.editor.js";

const highlights = `
  ["to" "repeat" "pen"] @keyword
  (Move way: _ @keyword)
  [(Define name: (Name) @procedure) (Call name: (Name) @procedure)]
  (Number) @number
  (Comment) @comment
`;

const words = { Call: "(Define name: (Name) @name)", Value: "(Define parameters: (Name) @name)" };

new EditorView({
  doc: "# A square\nto square(side) {\n  repeat 4 { forward side; right 90; }\n}\n\nsquare(100);\n",
  extensions: [basicSetup, language({ open, highlights, words })],
  parent: document.body,
});
