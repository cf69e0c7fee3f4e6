/** The manual's site keeps its choice here, so the two pages share it. */
const KEY = "vitepress-theme-appearance";

const system = matchMedia("(prefers-color-scheme: dark)");
const listeners = new Set<() => void>();

function storedChoice(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

let choice = storedChoice();

const isDark = (): boolean => choice === "dark" || (choice !== "light" && system.matches);

function apply(): void {
  // The stylesheets of the tags and of the chat package know these classes.
  document.documentElement.className = isDark() ? "dark" : "light";
  for (const listener of listeners) listener();
}

system.addEventListener("change", apply);
addEventListener("storage", ({ key, newValue }) => {
  if (key !== KEY) return;
  choice = newValue;
  apply();
});
apply();

export const theme = {
  isDark,

  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },

  /** As in the manual, choosing what the system has is choosing to follow the system. */
  toggle(): void {
    choice = isDark() !== system.matches ? "auto" : isDark() ? "light" : "dark";
    try {
      localStorage.setItem(KEY, choice);
    } catch {
      // The choice then lasts as long as the page.
    }
    apply();
  },
};
