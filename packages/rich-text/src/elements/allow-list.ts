// What untrusted Markdown may contain: whatever is not listed here is left out.
import { readStyle, type Declaration } from "./style";
import { wordSet } from "./word-set";
import type { Attributes } from "./writer";

const ELEMENTS = wordSet(
  "p div span br hr wbr h1 h2 h3 h4 h5 h6 blockquote pre center details summary figure figcaption",
  "address article aside footer header section ul ol li dl dt dd a img picture source",
  "table caption colgroup col thead tbody tfoot tr th td ruby rb rt rp",
  "abbr b bdi bdo cite code del dfn em i ins kbd mark q s samp small strike strong sub sup time tt u var",
);

const ON_ANY_ELEMENT = wordSet("class title lang dir align aria-label aria-hidden data-title");

const BY_ELEMENT = new Map(
  Object.entries({
    a: "href hreflang",
    img: "src srcset sizes alt width height loading",
    source: "srcset sizes media type",
    pre: "data-language",
    code: "data-language",
    ol: "start reversed type",
    li: "value",
    td: "colspan rowspan",
    th: "colspan rowspan scope",
    col: "span",
    colgroup: "span",
    details: "open",
    blockquote: "cite",
    q: "cite",
    del: "cite datetime",
    ins: "cite datetime",
    time: "datetime",
    input: "type checked disabled",
  }).map(([element, names]) => [element, wordSet(names)]),
);

// None of these can move a box or make it larger than its text, so none can cover the page.
const STYLE_PROPERTIES = wordSet(
  "color background background-color font-family font-style font-variant font-weight",
  "text-align text-decoration text-decoration-line text-transform list-style-type white-space",
);
const COLOUR_FUNCTION = /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w\s%.,/-]{0,80}\)/gi;
const PLAIN_WORDS = /^(?:[\p{L}\d\s#%.,-]|"[\p{L}\d -]*"|'[\p{L}\d -]*')*$/u;
const MODEST_FONT_SIZE =
  /^(?:(?:x{1,2}-)?(?:small|large)|medium|[1-4]?\d(?:px|pt)|[0-2]?(?:\.\d+)?rem)$/;
const LONGEST_STYLE_VALUE = 200;

function isHarmless([property, value]: Declaration): boolean {
  if (value.length > LONGEST_STYLE_VALUE) return false;
  // A relative size would multiply with each level of nesting.
  if (property === "font-size") return MODEST_FONT_SIZE.test(value);
  return STYLE_PROPERTIES.has(property) && PLAIN_WORDS.test(value.replace(COLOUR_FUNCTION, "0"));
}

/**
 * Checks an element from untrusted input against the allow list. Returns the attributes that the
 * element may keep, or `undefined` if the element is not allowed.
 */
export function allowListed(name: string, attributes: Attributes): Attributes | undefined {
  const isTaskBox = name === "input" && attributes.type === "checkbox";
  if (!isTaskBox && !ELEMENTS.has(name)) return undefined;
  const kept: Record<string, string | true> = {};
  for (const key of Object.keys(attributes)) {
    const value = attributes[key];
    if (key === "style") {
      const declarations = readStyle(String(value)).filter(isHarmless);
      if (declarations.length > 0)
        kept.style = declarations.map((each) => each.join(":")).join(";");
    } else if (
      ON_ANY_ELEMENT.has(key) ||
      BY_ELEMENT.get(name)?.has(key) ||
      (key === "role" && value === "note")
    ) {
      kept[key] = value;
    }
  }
  if (isTaskBox) kept.disabled = true;
  return kept;
}
