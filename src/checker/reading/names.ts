import { isSymbol, joinIndices, spelled, type Token } from '../../notation/tokens.js';

const VARIABLES = /^[xyztw]$/;

/** What the letters of a working stand for, as far as parsing needs to know. */
export class Names {
  /** Letters for which `f(2)` is a value, not a product. */
  readonly functions = new Set(['f']);
  /** Names such as `x2`, which is otherwise a square pasted from a PDF. */
  private readonly indexed = new Set<string>();

  constructor(known: Iterable<string>) {
    for (const name of known) (/\d$/.test(name) ? this.indexed : this.functions).add(name);
  }

  /** Takes note of the name that a formula defines, if any, and returns it. */
  learn(typed: readonly Token[]): string | undefined {
    // Nobody writes a power 1, so where x1 occurs, x2 and x3 are roots too.
    const isFirst = (token: Token, k: number): boolean =>
      /^[xcCt]$/.test(token.text) && typed[k + 1]?.text === '1' && !typed[k + 1].spaced;
    for (const { text } of typed.filter(isFirst)) for (const digit of '123456789') this.indexed.add(text + digit);
    for (const [k, { kind, text }] of typed.entries()) {
      // Nobody writes a product as W(2) or φ(11), except with a coefficient that is being found.
      const isValue =
        /^\(-?[\d./]+\)(?![\^(])/.test(spelled(typed.slice(k + 1, k + 9))) &&
        (k === 0 ? /^[^a-cA-Ex]/ : /^[F-Z]|../).test(text);
      if (
        kind === 'letter' &&
        (isValue || /^[QRS]\(x\)/.test(spelled(typed.slice(k, k + 4))) || isSymbol(typed[k + 1], "'"))
      )
        this.functions.add(text);
    }
    if (typed[0]?.kind !== 'letter') return undefined;
    const tokens = joinIndices(typed, (_, k) => k === 0);
    const name = tokens[0].text;
    const hasVariable = isSymbol(tokens[1], '(') && tokens[2]?.kind === 'letter' && isSymbol(tokens[3], ')');
    const sign = hasVariable ? 4 : 1;
    if (!['=', '≈', '≡', '∈'].includes(tokens[sign]?.text)) return undefined;
    if (/\d$/.test(name) && tokens[2]?.text === typed[0].text) this.learn(tokens.slice(2));
    if (/\d$/.test(name)) this.indexed.add(name);
    const holdsVariable = tokens.slice(sign).some((token) => token.kind === 'letter' && VARIABLES.test(token.text));
    const isFunction = VARIABLES.test(name[0])
      ? hasVariable && tokens[2].text === 'x' && !tokens.slice(1).some(({ text }) => text === name)
      : hasVariable || holdsVariable || /^[dqruv]$/.test(name);
    if (isFunction) this.functions.add(name);
    return name;
  }

  /** The tokens with each known name as one letter, and `R(f, g)` and `D(f)` as functions. */
  resolve(typed: readonly Token[]): Token[] {
    const tokens = joinIndices(typed, (name) => this.indexed.has(name));
    return tokens.map((token, k): Token => {
      const isApplied = isSymbol(tokens[k + 1], '(') && this.functions.has(tokens[k + 2]?.text);
      if (!isApplied || !['R', 'D'].includes(token.text)) return token;
      return { ...token, kind: 'function', text: token.text === 'R' ? 'res' : 'disc' };
    });
  }
}
