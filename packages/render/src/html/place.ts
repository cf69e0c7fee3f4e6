import { isChildren, isList, Slot, type Description } from "../tags/element";

/** What the elements around some content mean for it. */
export interface Place {
  readonly inLink: boolean;
  readonly inCode: boolean;
  readonly keepsLineBreaks: boolean;
  readonly onlyText: boolean;
}

export const TOP_LEVEL: Place = {
  inLink: false,
  inCode: false,
  keepsLineBreaks: false,
  onlyText: false,
};

/** The place inside an element, whose name is in lower case. */
export function placeInside(name: string, outside: Place): Place {
  const onlyText = name === "textarea";
  const keepsLineBreaks = onlyText || name === "pre";
  if (!keepsLineBreaks && name !== "a" && name !== "code" && !outside.onlyText) return outside;
  return {
    inLink: outside.inLink || name === "a",
    inCode: outside.inCode || name === "code",
    keepsLineBreaks: outside.keepsLineBreaks || keepsLineBreaks,
    onlyText,
  };
}

/** Where one tag's description puts its content. The tag's author sets this depth, not a document. */
export function placeOfChildren(description: Description, outside: Place): Place | undefined {
  if (typeof description !== "object" || description === null) return undefined;
  if (isChildren(description)) return outside;
  if (description instanceof Slot || description instanceof Promise) return undefined;
  if (!isList(description)) {
    return placeOfChildren(
      description.children,
      placeInside(description.name.toLowerCase(), outside),
    );
  }
  return description.map((part) => placeOfChildren(part, outside)).find(Boolean);
}

/** Content that stands in code is shown as it was written, whatever language is around the tag. */
export const isVerbatim = (place: Place): boolean => place.inCode || place.keepsLineBreaks;
