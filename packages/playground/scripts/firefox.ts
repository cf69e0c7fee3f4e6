import { type Browser, firefox } from "playwright-core";
import { findProgram } from "./programs";

export const FIREFOX = findProgram("FIREFOX", "firefox-esr", "firefox");

/**
 * Starts an ordinary, headless Firefox over WebDriver BiDi. It cannot emulate a colour scheme for one
 * page, and Playwright 1.65 and later insist on that, so the version of Playwright is held back.
 */
export const launchFirefox = (colorScheme: "light" | "dark"): Promise<Browser> =>
  firefox.launch({
    channel: "moz-firefox",
    executablePath: FIREFOX.path,
    firefoxUserPrefs: {
      "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
    },
  });
