/**
 * The rules for which characters a tag name may contain. Each function receives one UTF-16 code
 * unit, and must not keep state.
 */
export interface TagNameConfig {
  /**
   * Returns whether a name may start with this character. Default: accepts ASCII letters and `_`.
   */
  isTagStartChar: (char: string) => boolean;
  /**
   * Returns whether this character may appear after the first one. Default: accepts ASCII letters,
   * digits, `_` and `-`.
   */
  isTagChar: (char: string) => boolean;
}

/** The default rules for tag names. They accept names such as `bold`, `raw-code` and `_h1`. */
export const DEFAULT_TAG_NAME: TagNameConfig = {
  isTagStartChar: (char) => /^[A-Za-z_]$/.test(char),
  isTagChar: (char) => /^[\w-]$/.test(char),
};

/** Returns the default rules for tag names, with the functions in `overrides` replaced. */
export const createTagNameConfig = (overrides?: Partial<TagNameConfig>): TagNameConfig => ({
  isTagStartChar: overrides?.isTagStartChar ?? DEFAULT_TAG_NAME.isTagStartChar,
  isTagChar: overrides?.isTagChar ?? DEFAULT_TAG_NAME.isTagChar,
});
