// Tells the browser the page's language, for its fonts and screen readers, and keeps a choice for the next visit.
export default function ({ data }) {
  document.documentElement.lang = data.language;
  if (data.cookie) document.cookie = `${data.cookie}=${data.language}; path=/; max-age=31536000; samesite=strict`;
}
