// Brings a field into view. It may be drawn a moment later, in a tab or a fold that is still opening.
export default function ({ data }) {
  if (!data || window.konkyoFocused === data.visit) return;
  window.konkyoFocused = data.visit;
  let tries = 60;
  const look = () => {
    const field = document.querySelector(".st-key-" + data.key);
    const control = field?.querySelector("input, canvas[tabindex], button:not([aria-label^='Help'])");
    if (!control || !field.offsetHeight) return tries-- && setTimeout(look, 100);
    field.scrollIntoView({ block: "center" });
    control.focus({ preventScroll: true });
    field.animate({ outline: ["3px solid #e0a030", "3px solid transparent"], outlineOffset: ["4px", "4px"] }, 4000);
  };
  setTimeout(look, 300);
}
