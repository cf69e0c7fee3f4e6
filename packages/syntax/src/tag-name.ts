/** Which characters make a tag name. Each test gets one UTF-16 unit and must not keep state. */
export interface TagNameConfig {
  /** Tests the first character. Default: an ASCII letter or `_`. */
  isTagStartChar: (char: string) => boolean;
  /** Tests the others. Default: an ASCII letter or digit, `_` or `-`. */
  isTagChar: (char: string) => boolean;
}

/** Names such as `bold`, `raw-code` and `_h1`. */
export const DEFAULT_TAG_NAME: TagNameConfig = {
  isTagStartChar: (char) => /^[A-Za-z_]$/.test(char),
  isTagChar: (char) => /^[\w-]$/.test(char),
};

/** Lays `overrides` over the default rules for tag names. */
export const createTagNameConfig = (overrides?: Partial<TagNameConfig>): TagNameConfig => ({
  isTagStartChar: overrides?.isTagStartChar ?? DEFAULT_TAG_NAME.isTagStartChar,
  isTagChar: overrides?.isTagChar ?? DEFAULT_TAG_NAME.isTagChar,
});
