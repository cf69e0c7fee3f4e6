import { stylesheet } from "@yume-dsl/render";
import { escapeText } from "entities/escape";

/** A whole HTML page around a fragment, with the stylesheet of the standard tags. */
export const standalonePage = (html: string, title: string): string => `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<style>
${stylesheet}</style>
</head>
<body class="yume-document">
${html}
</body>
</html>`;
