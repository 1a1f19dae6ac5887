import { ccc3, ccp, escapeTags, FLAlertLayer, ListView, Scrollbar, TextInput } from 'cocopix';
import { playerName, saved } from '../app/save.js';
import { Page } from '../parts/page.js';
import { label, mascotFrame, sprite, textButton } from '../parts/pieces.js';
import { CommentRow } from './comment-row.js';
import { type Comment, makeComments } from './comments.js';

/** They last until the page is reloaded. */
let comments: readonly Comment[] = makeComments(100_000);

export default class Profile extends Page {
  readonly #list: ListView<Comment, CommentRow>;
  readonly #count = label('', 0.4);
  readonly #input: TextInput;

  constructor() {
    super(playerName());
    const { width, height } = this.body.getContentSize();
    const coins = saved.best.reduce((sum, best) => sum + best, 0);
    this.#count.setID('count');
    this.body.addChildAtPosition(sprite(mascotFrame(saved.mascot), 0.65), 'top-left', ccp(12, -8));
    this.body.addChildAtPosition(label(`${coins} coins`, 0.4), 'top-left', ccp(28, -8), ccp(0, 0.5));
    this.body.addChildAtPosition(this.#count, 'top-right', ccp(-2, -8), ccp(1, 0.5));

    this.#list = new ListView(comments, {
      width: width - 14,
      height: height - 60,
      rowHeight: 'auto',
      estimatedRowHeight: 60,
      rowColors: [ccc3(112, 62, 34), ccc3(96, 52, 28)],
      createRow: (rowWidth) => new CommentRow(rowWidth, (comment) => this.#askToDelete(comment)),
      updateRow: (row, comment) => row.show(comment),
    });
    this.#list.setID('comments');
    this.#list.setPosition(0, 37);
    this.body.addChild(this.#list);
    this.body.addChild(Scrollbar.create(this.#list));

    this.#input = TextInput.create(width - 64, 'Write a comment', {
      font: 'chatFont.fnt',
      alignment: 'left',
      maxCharCount: 140,
      enterKeyHint: 'send',
      onSubmit: () => this.#post(),
    });
    this.#input.setID('comment');
    this.body.addChildAtPosition(this.#input, 'bottom-left', ccp(0, 15), ccp(0, 0.5));
    this.body.addChildAtPosition(
      textButton('Post', () => this.#post()),
      'bottom-right',
      ccp(-29, 15),
    );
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
    const question = FLAlertLayer.create('Delete', text, 'Keep', 'Delete');
    question.setID('confirm');
    if (!(await this.wait(question.ask()))) return;
    this.#list.removeItem(comment);
    this.#changed();
  }

  #changed(): void {
    comments = this.#list.getItems();
    this.#count.setString(`${comments.length.toLocaleString('en')} comments`);
  }
}
