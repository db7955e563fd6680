/** The spellings that people use for each symbol, letter and function. */

function bySpelling(spellings: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([meaning, forms]) => forms.split(' ').map((form) => [form, meaning] as const)),
  );
}

export const SYMBOLS = bySpelling({
  '+': '+',
  '-': '- − – — ‒ ‑ ‐ ―',
  '*': '* · × ⋅ ∙ • ∗ ✕ ✖ \\cdot \\times \\ast',
  '/': '/ ∕ ⁄',
  ':': ': ÷ ∶ \\div \\colon',
  '^': '^ ** ˆ ∧',
  '(': '(',
  ')': ')',
  '[': '[ 【',
  ']': '] 】',
  '{': '{ \\{',
  '}': '} \\}',
  ',': ',',
  ';': ';',
  '.': '. 。',
  '?': '?',
  '=': '= ==',
  '≡': '≡ \\equiv',
  '≠': '≠ \\ne \\neq',
  '≈': '≈ \\approx',
  '±': '± \\pm',
  '|': '| ∣ \\mid',
  '⋮': '⋮ \\vdots',
  '!': '!',
  "'": "' ′ ’",
  '°': '° º ˚ ^\\circ ^{\\circ}',
  '→': '→ -> ↦ \\to \\mapsto',
  '⇒': '⇒ ⇔ => <=> \\Rightarrow \\Leftrightarrow \\implies \\iff',
});

export const GREEK_LETTERS = bySpelling({
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  varepsilon: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  varphi: 'φ ϕ',
  psi: 'ψ',
  omega: 'ω',
});

/** Letters that look like, and are typed for, a Latin one. */
export const LATIN_TWINS = bySpelling({
  x: 'х Х X',
  y: 'у У',
  a: 'а',
  b: 'в',
  c: 'с',
  p: 'р',
  k: 'к',
  i: 'і I ⅈ',
  A: 'А',
  B: 'В',
  C: 'С',
  P: 'Р',
});

export const FUNCTIONS = bySpelling({
  sin: 'sin',
  cos: 'cos',
  tan: 'tan tg',
  asin: 'asin arcsin',
  acos: 'acos arccos',
  atan: 'atan arctan arctg',
  cis: 'cis',
  exp: 'exp',
  log: 'log ln lg',
  abs: 'abs',
  conj: 'conj overline bar',
  gcd: 'gcd нод',
  lcm: 'lcm нок',
});

export const RADICALS: ReadonlyMap<string, number> = new Map([
  ['sqrt', 2],
  ['корень', 2],
  ['√', 2],
  ['cbrt', 3],
  ['∛', 3],
  ['∜', 4],
]);

/** LaTeX that only affects spacing or size. */
export const IGNORED_COMMANDS = /^(left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|limits|[,;:! ()[\]])$/;

/** What Telegram Desktop makes of typed mathematics. Each pair has the same length, so places do not move. */
const AUTOCORRECTIONS: Record<string, string> = { '😔': '3(', '😠': '>(', '😳': '8|', '❤️': '<3' };

export function undoAutocorrection(text: string): string {
  return text.replace(/😔|😠|😳|❤️/gu, (emoji) => AUTOCORRECTIONS[emoji]);
}

/** The letters of a monomial are written in alphabetical order, as those of a long word hardly ever are. */
export const isAlphabetical = (letters: string): boolean =>
  [...letters].every((letter, k) => k === 0 || letters[k - 1] < letter);
