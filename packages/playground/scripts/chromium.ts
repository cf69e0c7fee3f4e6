import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./programs";

export const CHROMIUM = findProgram("CHROMIUM", "chromium", "chromium-browser");

/** Starts a headless browser that does not call home. */
export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({
    executablePath: CHROMIUM.path,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
