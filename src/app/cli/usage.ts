export const USAGE = `Usage:
  polybot                         Run the bot; without BOT_TOKEN, the playground.
  polybot solve MESSAGE           Solve one problem, such as '/div x^3-1; x-1'.
      --png FILE                  Also write the picture (further pages: FILE-2.png, ...).
      --json                      Print JSON instead of text.
      --lang en|ru                The language of the words (default: en).
  polybot solve --batch           Read JSON Lines {"text": MESSAGE}; print a JSON line for each.
  polybot backup FILE             Write all courses, scores and settings to FILE.
  polybot restore FILE            Load them into an empty store.
  polybot --help | --version`;

/** A wrong call: exit code 2. */
export class UsageError extends Error {}
