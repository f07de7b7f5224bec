/** The names of a path's folders and file, with no `.` and no needless `..`. */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const name of path.split(/[\\/]/)) {
    if (name === ".." && segments.at(-1) && segments.at(-1) !== "..") segments.pop();
    else if (name !== ".") segments.push(name);
  }
  return segments;
}
