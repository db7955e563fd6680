export { markReply } from './board/marking.js';
export { drawBoard } from './board/picture.js';
export { drawReview, examineReview } from './review/picture.js';
