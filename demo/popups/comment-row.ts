import { ccc3, CCNode, ccp, LazySprite, TextArea } from 'cocopix';
import { iconButton, label, sprite } from '../parts/pieces.js';
import { age, type Comment } from './comments.js';

/** One cell of the list. A handful are built, and `show` reuses them for all the comments. */
export class CommentRow extends CCNode {
  readonly #icon = LazySprite.create(28, { autoResize: true, fallback: 'GJ_profileButton_001.png' });
  readonly #author = label('', 0.55, 'goldFont.fnt');
  readonly #age = label('', 0.55, 'chatFont.fnt');
  readonly #likes = label('', 0.4).set({ id: 'likes' });
  readonly #text: TextArea;
  #comment: Comment | undefined;

  constructor(width: number, onDelete: (comment: Comment) => unknown) {
    super();
    this.setContentWidth(width);
    this.#text = TextArea.create('', { width: width - 52, scale: 0.7, plain: true }).set({ id: 'text' });
    const like = iconButton(sprite('GJ_likesIcon_001.png', 0.85), 'Like', () => this.#toggleLike());
    const remove = iconButton(
      sprite('GJ_deleteIcon_001.png', 0.8),
      'Delete',
      () => this.#comment && onDelete(this.#comment),
    );
    for (const button of [like, remove]) button.setSizeMult(1.4);

    this.addChildAtPosition(this.#icon, 'top-left', ccp(22, -22));
    this.addChildAtPosition(this.#author, 'top-left', ccp(44, -14), ccp(0, 0.5));
    this.addChildAtPosition(this.#text, 'top-left', ccp(44, -27), ccp(0, 1));
    this.addChildAtPosition(this.#age, 'bottom-left', ccp(44, 9), ccp(0, 0.5));
    this.addChildAtPosition(this.#likes, 'top-right', ccp(-60, -15), ccp(1, 0.5));
    this.addChildAtPosition(like, 'top-right', ccp(-46, -14));
    this.addChildAtPosition(remove, 'top-right', ccp(-16, -15));
  }

  show(comment: Comment): void {
    this.#comment = comment;
    this.#icon.loadFromUrl(`avatars/${comment.mascot + 1}.png`, { suffixes: [] });
    this.#author.setString(comment.author);
    this.#author.limitLabelWidth(this.getContentWidth() - 130, 0.55);
    this.#text.setString(comment.text);
    this.#age.setString(age(comment.minutesOld));
    this.#showLikes(comment);
    this.setContentHeight(this.#text.getContentHeight() + 44);
  }

  #toggleLike(): void {
    if (!this.#comment) return;
    this.#comment.isLiked = !this.#comment.isLiked;
    this.#showLikes(this.#comment);
  }

  #showLikes({ likes, isLiked }: Comment): void {
    this.#likes.setString(`${likes + Number(isLiked)}`);
    this.#likes.setColor(isLiked ? ccc3(140, 255, 90) : ccc3(255, 255, 255));
  }
}
