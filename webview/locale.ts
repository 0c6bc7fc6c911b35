/** Under the POSIX locale Chromium's language is `en-US@posix`, which Intl refuses, and uPlot then fails to load. */
export function mendLanguage(): void {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, 'language', { value: 'en-US' });
  }
}
