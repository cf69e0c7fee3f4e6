import { inheritScope } from "./scope";
import { hasText } from "./engine";
import { spanOf, trackerFor } from "./positions";
import { Language } from "./scan/language";
import { Scanner } from "./scan/scanner";
import { namesOfForms } from "./scan/tags";
import type { StructuralParseOptions } from "./types/options";
import type { SourceProblem } from "./types/problem";

/**
 * Lists everything that looks like markup but that `parseStructural` keeps as plain text, for tools
 * such as a linter. No handler is called. Every broken tag is listed, in the order in which the
 * tags start, even if several tags share one malformed closer.
 */
export function findProblems(text: string, options: StructuralParseOptions = {}): SourceProblem[] {
  if (!hasText(text)) return [];
  const { problems } = new Scanner(new Language(inheritScope(options))).scan(text, true, true);
  const tracker = trackerFor(text, { ...options, trackPositions: true });
  return problems
    .sort((a, b) => (a.broken ?? a).start - (b.broken ?? b).start)
    .map(({ code, start, end, broken }) => ({
      code,
      span: spanOf(tracker, start, end),
      tag: broken && {
        name: broken.tag.name,
        span: spanOf(tracker, broken.start, broken.end),
        form: namesOfForms(broken.form).at(0),
        acceptedForms: namesOfForms(broken.tag.accepted),
      },
    }));
}
