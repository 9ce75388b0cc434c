export default function ({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".konkyo");
  // An unchanged page keeps its scroll position and what was unfolded.
  if (root.shown !== data) {
    root.innerHTML = root.shown = data;
    requestAnimationFrame(() => root.querySelectorAll("[data-scroll-to]").forEach(reveal));
    const onward = root.querySelector("[data-go]");
    if (onward) visit(onward.dataset.go);
  }
  root.onclick = (event) => {
    const target = event.target.closest("[data-pick], a[href^='/']");
    if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (target.dataset.pick) setTriggerValue("pick", target.dataset.pick);
    else visit(target.getAttribute("href"));
  };
}

// Streamlit follows this as it follows Back. Its own switch_page leaves two entries in the history.
function visit(address) {
  history.pushState({}, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  document.querySelector("[data-testid=stMain]")?.scrollTo(0, 0);
}

// Scrolls the nearest pane, and leaves the page itself where it is.
function reveal(element) {
  const pane = element.closest(".pane");
  if (pane) pane.scrollTop += element.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 4;
}
