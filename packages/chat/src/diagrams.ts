import { definePlugin, type Plugin } from "./plugin";

/** The errors of Mermaid that are the diagram's own. Any other is one of loading. */
const ERRORS_OF_SOURCE = ["SYNTAX", "SEMANTIC", "UNSUPPORTED_DIAGRAM", "LIMIT"];

const plugin = definePlugin({
  async draw(source) {
    const { default: mermaid } = await import("mermaid");
    try {
      // Since version 13 it touches no DOM, so the images that a diagram names are never requested.
      const { svg, width, height } = await mermaid.render("diagram", source, {
        config: { securityLevel: "strict" },
      });
      return { url: `data:image/svg+xml,${encodeURIComponent(svg)}`, width, height };
    } catch (error) {
      if (ERRORS_OF_SOURCE.includes((error as { code: string }).code)) return null;
      throw error;
    }
  },
});

/**
 * Returns a plugin that draws each closed `mermaid` fence as a diagram. Mermaid is loaded when it
 * is first needed.
 */
export const diagrams = (): Plugin => plugin;
