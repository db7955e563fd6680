/** Says how a polynomial comes by the coefficients that are asked about. */
export const AFTER_EXPANDING =
  'получающ*/получен*/получит*/obtained/resulting | после/after | раскрыт*/раскрыв* скобок | приведени* подобных [членов/слагаемых] | в/in/of разложении/expansion | expanding/expanded';
