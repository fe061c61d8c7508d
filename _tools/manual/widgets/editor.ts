import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

/** Tab is not bound, so that it still moves the focus on. */
export function createEditor(code: string, onEdit: () => void): EditorView {
  return new EditorView({
    doc: code,
    extensions: [
      minimalSetup,
      EditorView.lineWrapping,
      javascript(),
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({
        "aria-label": "Example, which you can edit",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });
}
