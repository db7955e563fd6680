import { optional, type Wording } from '../../../../src/wording/ask.js';
import { POLYNOMIAL } from '../../../../src/wording/terms.js';
import { SIGMA_NAME } from '../worded-roots.js';
import { HEADING } from './problem.js';

const SYMMETRIC = 'симметрическ*/симметричн*/symmetric';

export const wording: Wording = {
  roles: {
    f: ({ tags, text, value }) =>
      (tags.has('polynomial') || HEADING.test(text)) && !SIGMA_NAME.test(text) ? value : undefined,
    sigmas: optional(({ text }) => (SIGMA_NAME.test(text) ? '' : undefined)),
  },
  may: `{sigmas} | ${SYMMETRIC} | через | в виде ${POLYNOMIAL} | от | in terms | rewrite | высш*/старш*/leading/highest член*/term/terms | основная/fundamental [теорема/theorem]`,
  takesEach: true,
  asks: [
    {
      needs: [
        `elementary/элементарн*/основн*/basic ${SYMMETRIC} | через элементарн* | elementary | (через | terms of | ${POLYNOMIAL} от/in) {sigmas}`,
      ],
      bonus: 1,
    },
  ],
};
