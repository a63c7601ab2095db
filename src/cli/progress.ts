import { counted, printable } from "../check/report/words.js";

const REDRAW_MS = 250;
const ERASE_LINE = "\r\u001b[K";

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** One line that is redrawn during a long run. A short run, or a stream that is no terminal, shows nothing. */
export function progressLine(terminal: Terminal): {
  show(progress: { file: string; exchanges: number }): void;
  clear(): void;
} {
  let drawnAt = Date.now();
  let visible = false;
  return {
    show({ file, exchanges }) {
      if (!terminal.isTTY || Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      visible = true;
      terminal.write(
        ERASE_LINE +
          `${counted(exchanges, "exchange")} read, now in ${printable(file)}`.slice(0, (terminal.columns || 80) - 1),
      );
    },
    clear() {
      if (visible) terminal.write(ERASE_LINE);
      visible = false;
    },
  };
}
