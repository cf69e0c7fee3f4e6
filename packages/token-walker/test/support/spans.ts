const at = (offset) => ({ offset, line: 1, column: offset + 1 });

/** A span on the first line. */
export const span = (start, end) => ({ start: at(start), end: at(end) });

/** A diagnostic whose fix has these `[start, end, newText]` edits. */
export const fixing = (...edits) => ({
  ruleId: "rule",
  severity: "warning",
  message: "",
  span: span(0, 0),
  fix: {
    description: "",
    edits: edits.map(([start, end, newText]) => ({ span: span(start, end), newText })),
  },
});
