import { ccc3, ccp, escapeTags, FLAlertLayer, ListView, Row, Scrollbar, SpacerNode, TextInput } from 'cocopix';
import { playerName, saved } from '../app/save.js';
import { mascot } from '../parts/mascot.js';
import { Page } from '../parts/page.js';
import { label, textButton } from '../parts/pieces.js';
import { CommentRow } from './comment-row.js';
import { type Comment, makeComments } from './comments.js';

/** They last until the page is reloaded. */
let comments: readonly Comment[] = makeComments(100_000);

export default class Profile extends Page {
  readonly #list: ListView<Comment, CommentRow>;
  readonly #count = label('', 0.4).set({ id: 'count' });
  readonly #input: TextInput;

  constructor() {
    super(playerName());
    const { width, height } = this.body.getContentSize();
    const coins = saved.best.reduce((sum, best) => sum + best, 0);
    const header = [mascot(0.65), label(`${coins} coins found`, 0.4), SpacerNode.create(), this.#count];
    this.body.addChildAtPosition(Row.create({ width: width - 4, gap: 6 }, header), 'top', ccp(0, -8));

    this.#list = new ListView(comments, {
      width: width - 14,
      height: height - 60,
      rowHeight: 'auto',
      estimatedRowHeight: 60,
      rowColors: [ccc3(112, 62, 34), ccc3(96, 52, 28)],
      createRow: (rowWidth) => new CommentRow(rowWidth, (comment) => this.#askToDelete(comment)),
      updateRow: (row, comment) => row.show(comment),
    }).set({ id: 'comments', position: ccp(0, 37) });
    this.body.addChild(this.#list);
    this.body.addChild(Scrollbar.create(this.#list));

    this.#input = TextInput.create(width - 64, 'Write a comment', {
      font: 'chatFont.fnt',
      alignment: 'left',
      maxCharCount: 140,
      enterKeyHint: 'send',
      onSubmit: () => this.#post(),
    }).set({ id: 'comment' });
    const footer = Row.create({ width, gap: 8 }, [this.#input, textButton('Post', () => this.#post())]);
    this.body.addChildAtPosition(footer, 'bottom', ccp(0, 15));
    this.#changed();
  }

  #post(): void {
    const text = this.#input.getString().trim();
    if (!text) return this.#input.focus();
    this.#input.setString('');
    this.#list.insertItems(
      [{ author: playerName(), mascot: saved.mascot, text, minutesOld: 0, likes: 0, isLiked: false }],
      0,
    );
    this.#list.scrollToTop();
    this.#changed();
  }

  async #askToDelete(comment: Comment): Promise<void> {
    const text = `Delete the comment by <cy>${escapeTags(comment.author)}</c>?`;
    const question = FLAlertLayer.create('Delete', text, 'Keep', 'Delete').set({ id: 'confirm' });
    if (!(await this.wait(question.ask()))) return;
    this.#list.removeItem(comment);
    this.#changed();
  }

  #changed(): void {
    comments = this.#list.getItems();
    this.#count.setString(`${comments.length.toLocaleString('en')} comments`);
  }
}
