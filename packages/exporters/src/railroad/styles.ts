const MONOSPACE = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** For both the page and the picture. The sizes go with the cell widths of figures.ts. */
export const DIAGRAM_STYLES = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1f2328; --faint: #59636e; --track: #6e7781; --line: #d1d9e0;
  --link: #0550ae; --literal: #dafbe1; --token: #fff1c2; --rule: #ddf0ff; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #0d1117; --ink: #e6edf3; --faint: #9da7b3; --track: #8b949e; --line: #3d444d;
    --link: #79c0ff; --literal: #14391f; --token: #40330b; --rule: #12304f; }
}
text { font: 13px ${MONOSPACE}; fill: var(--ink); text-anchor: middle; white-space: pre; }
rect { stroke: var(--track); stroke-width: 1.2; fill: var(--paper); }
.track { fill: none; stroke: var(--track); stroke-width: 1.5; }
.terminus { fill: var(--track); }
.literal rect { fill: var(--literal); }
.token rect { fill: var(--token); }
.rule rect { fill: var(--rule); }
.special text { font-style: italic; }
.frame { fill: none; stroke-dasharray: 4 3; }
.caption { font-size: 10.5px; fill: var(--faint); }
a:hover rect, a:focus rect { stroke: var(--link); stroke-width: 2; }
`;

export const PICTURE_STYLES = `
.paper { stroke: none; }
.title, .note { text-anchor: start; }
.title { font-size: 15px; font-weight: bold; }
.note, .title tspan { font-size: 13px; font-weight: normal; fill: var(--faint); }
`;

export const PAGE_STYLES = `
body { margin: 0; display: flex; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
nav { flex: none; width: 15rem; height: 100vh; position: sticky; top: 0; overflow: auto; box-sizing: border-box;
  padding: 0 1rem 1rem; border-right: 1px solid var(--line); }
nav a { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
nav h2 { font-size: 0.9rem; color: var(--faint); }
main { flex: 1; min-width: 0; padding: 0 2rem 50vh; }
section { border-top: 1px solid var(--line); padding: 0.75rem 0; }
section h2 { font: bold 1.1rem ${MONOSPACE}; margin: 0; overflow-wrap: anywhere; }
section:target h2 { color: var(--link); }
h2 small { font: normal 0.8rem system-ui, sans-serif; color: var(--faint); margin-left: 0.5rem; }
a { color: var(--link); text-decoration: none; }
nav a:hover, p a:hover { text-decoration: underline; }
nav a, code, .users a { font: 13px/1.6 ${MONOSPACE}; }
p { margin: 0.25rem 0; max-width: 60rem; overflow-wrap: anywhere; }
.doc { white-space: pre-line; }
.type, .users { color: var(--faint); font-size: 0.85rem; }
.type code { color: var(--ink); }
figure { margin: 0.5rem 0; overflow-x: auto; }
figure svg { display: block; }
@media (max-width: 50rem) {
  body { display: block; }
  nav { position: static; width: auto; height: auto; max-height: 40vh; border: 0; border-bottom: 1px solid var(--line); }
  nav a { display: inline-block; max-width: 100%; padding: 0.2rem 0.75rem 0.2rem 0; vertical-align: top; }
  main { padding: 0 1rem 50vh; }
}
@media print { nav { display: none; } main { padding: 0 1rem; } }
`;
