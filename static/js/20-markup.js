// <spanwise-markup> shows its "markup" attribute by patching what is there (app/internal/ui).
(() => {
  // A field that is being typed in keeps its text until it is left, or Enter or undo is pressed.
  /** @type {HTMLInputElement | null} */
  let typedIn = null;
  /** @type {Element | null} */
  let usedLast = null;
  const settle = () => {
    const field = typedIn;
    typedIn = null;
    if (field && !field.hasAttribute("data-keep")) field.value = field.defaultValue;
  };
  addEventListener(
    "input",
    (e) => {
      usedLast = /** @type {Element} */ (e.target);
      typedIn = /** @type {HTMLInputElement} */ (spanwise.around(e, "input[type=text], textarea")) ?? typedIn;
    },
    true,
  );
  // Later, so that the last keystroke has been rendered into defaultValue.
  addEventListener(
    "focusout",
    (e) => {
      const field = typedIn;
      if (e.target !== field) return;
      typedIn = null;
      setTimeout(() => {
        if (field !== typedIn && !field.hasAttribute("data-keep")) field.value = field.defaultValue;
      }, 80);
    },
    true,
  );
  addEventListener("keydown", (e) => e.key === "Enter" && spanwise.around(e, "input") && settle(), true);
  spanwise.settle = settle;

  /** @type {WeakMap<Element, string>} what patchByID last gave an element */
  const patched = new WeakMap();

  /** @param {Node} node */
  const key = (node) => node.nodeName + (node instanceof Element ? (node.getAttribute("data-key") ?? "") : "");

  /** @type {(old: Element, next: Element) => void} */
  function patchElement(old, next) {
    // The browser sees that a part is as it was far faster than a walk does. It does not look at what a control shows.
    if (old.isEqualNode(next) && !old.contains(usedLast)) return;
    /** @param {string} name */
    const userOwns = (name) => name === "open" && !next.hasAttribute("data-reveal");
    for (const name of old.getAttributeNames()) {
      if (!next.hasAttribute(name) && !userOwns(name)) old.removeAttribute(name);
    }
    for (const name of next.getAttributeNames()) {
      const value = next.getAttribute(name);
      if (old.getAttribute(name) !== value && !userOwns(name)) old.setAttribute(name, value);
    }
    if (next.hasAttribute("data-keep") || old.localName === "spanwise-chart" || old.localName === "spanwise-markup")
      return;
    patched.delete(old);
    if (old instanceof SVGElement) return patchChildren(old, next);
    const chosen = /** @type {HTMLSelectElement} */ (next).value;
    patchChildren(old, next);
    const field = /** @type {HTMLInputElement} */ (old);
    if (old.localName === "select") field.value = chosen;
    else if (field.type === "checkbox" || field.type === "radio") field.checked = field.defaultChecked;
    else if (
      "defaultValue" in field &&
      field.type !== "file" &&
      field !== typedIn &&
      field.value !== field.defaultValue
    ) {
      field.value = field.defaultValue;
    }
  }

  /** @type {(parent: Node, source: Node) => void} */
  function patchChildren(parent, source) {
    let old = parent.firstChild;
    for (let next = source.firstChild, following; next; next = following) {
      following = next.nextSibling;
      const wanted = key(next);
      if (!old || key(old) !== wanted) {
        if (!old?.nextSibling || key(old.nextSibling) !== wanted) {
          parent.insertBefore(next, old);
          continue;
        }
        old = old.nextSibling;
        old.previousSibling.remove();
      }
      if (old instanceof Element) patchElement(old, /** @type {Element} */ (next));
      else if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
      old = old.nextSibling;
    }
    while (old) {
      const gone = old;
      old = old.nextSibling;
      gone.remove();
    }
  }

  /** @type {(parent: Element, markup: string) => void} */
  function patch(parent, markup) {
    if (markup && !/[<&]/.test(markup)) {
      parent.textContent = markup; // plain text needs no parser
      return;
    }
    const template = document.createElement("template"); // one for each, as a block may hold others
    const inSVG = parent instanceof SVGElement;
    template.innerHTML = inSVG ? `<svg>${markup}</svg>` : markup;
    patchChildren(parent, inSVG ? template.content.firstChild : template.content);
  }

  spanwise.patchByID = (id, markup) => {
    const parent = document.getElementById(id);
    if (!parent || patched.get(parent) === markup) return;
    patched.set(parent, markup);
    patch(parent, markup);
  };

  customElements.define(
    "spanwise-markup",
    class extends HTMLElement {
      static observedAttributes = ["markup"];
      /** @type {(name: string, old: string, markup: string | null) => void} */
      attributeChangedCallback(_name, _old, markup) {
        patch(this, markup ?? "");
        const shut = this.querySelector(":scope > dialog[data-modal]:not([open])");
        if (shut instanceof HTMLDialogElement) shut.showModal();
      }
    },
  );

  // The form leaves a fold empty while it is shut, unless it holds text that is not yet part of the design.
  /** @param {HTMLDetailsElement} fold */
  const isInUse = (fold) =>
    fold.open || [...fold.querySelectorAll("textarea")].some((box) => box.value !== box.defaultValue);
  spanwise.openFolds = () =>
    [...document.querySelectorAll("details")]
      .filter(isInUse)
      .map((fold) => fold.getAttribute("data-key"))
      .join(" ");
  addEventListener(
    "toggle",
    ({ target }) => {
      if (target instanceof HTMLDetailsElement && target.open && !target.lastChild.firstChild)
        target.dispatchEvent(new Event("spanwise-unfold", { bubbles: true }));
    },
    true,
  );

  // A modal dialog is closed before it is removed, so that the focus goes back. Escape presses its Close button.
  addEventListener(
    "cancel",
    ({ target }) => {
      if (target instanceof HTMLDialogElement)
        /** @type {HTMLElement} */ (target.querySelector("[data-action=close]"))?.click();
    },
    true,
  );
  addEventListener("click", (e) => spanwise.around(e, "dialog [data-action=close]")?.closest("dialog").close(), true);

  // <spanwise-measured> tells its width.
  /** @type {WeakMap<Element, number>} */
  const toldWidths = new WeakMap();
  const widths = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const width = Math.floor(contentRect.width);
      if (width > 0 && width !== toldWidths.get(target)) {
        toldWidths.set(target, width);
        target.dispatchEvent(new CustomEvent("spanwise-resize", { detail: width }));
      }
    }
  });
  customElements.define(
    "spanwise-measured",
    class extends HTMLElement {
      connectedCallback() {
        widths.observe(this);
      }
      disconnectedCallback() {
        widths.unobserve(this);
      }
    },
  );
})();
