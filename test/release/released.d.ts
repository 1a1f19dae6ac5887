declare module 'released' {
import { Texture } from 'pixi.js';
import { TextureSource } from 'pixi.js';
import { Container } from 'pixi.js';
import { Application } from 'pixi.js';
export abstract class ActionChain extends CCActionInterval {
    #private;
    constructor(duration: number, count: number);
    startWithTarget(target: CCNode): void;
    stop(): void;
    update(t: number): void;
}
export interface AlertOptions {
    width?: number;
    height?: number;
    textScale?: number;
    plain?: boolean;
    onAnswer?: (isSecond: boolean) => unknown;
    escape?: 'first' | 'second' | 'cancel';
    background?: string;
    titleFont?: string;
    font?: string;
}
export type AllAtOnce<Takers> = [
    Takers
] extends [
    (value: infer T) => void
] ? T : never;
export const Anchor: {
    readonly TopLeft: "top-left";
    readonly Top: "top";
    readonly TopRight: "top-right";
    readonly Left: "left";
    readonly Center: "center";
    readonly Right: "right";
    readonly BottomLeft: "bottom-left";
    readonly Bottom: "bottom";
    readonly BottomRight: "bottom-right";
};
export type Anchor = (typeof Anchor)[keyof typeof Anchor];
export class AnchorLayout {
    static create<T extends AnchorLayout>(this: new () => T): T;
    apply(container: Anchored): void;
}
export class AnchorLayoutOptions {
    #private;
    constructor(anchor?: Anchor, offset?: CCPoint);
    static create(anchor?: Anchor, offset?: CCPoint): AnchorLayoutOptions;
    getAnchor(): Anchor;
    setAnchor(anchor: Anchor): this;
    getOffset(): CCPoint;
    setOffset(offset: CCPoint): this;
}
export interface Anchored extends SpatialNode {
    getChildren(): Anchored[];
    getLayoutOptions(): object | null;
}
export type AnyStep = (...args: never) => unknown;
export type AnyTask = Task<unknown, unknown>;
export type ArgumentAt<Lists, K> = AllAtOnce<Lists extends unknown ? (value: K extends keyof Lists ? Lists[K] : unknown) => void : never>;
export type ArgumentsOf<F> = F extends (context: never, ...args: infer A) => unknown ? A : never;
export interface AssetDescription {
    url: string | URL | Blob;
    name?: string;
    images?: AssetImageSource | readonly AssetImageSource[] | Readonly<Record<string, AssetImageSource>>;
    scale?: number;
    distanceField?: {
        type: 'sdf' | 'msdf';
        range: number;
    };
}
export class AssetError extends CocopixError<AssetErrorCode> {
    name: string;
    readonly url: string;
    readonly frame: string | undefined;
    readonly line: number | undefined;
    readonly status: number | undefined;
    constructor(code: AssetErrorCode, message: string, details?: AssetErrorDetails);
}
export type AssetErrorCode = 'not-loaded' | 'not-found' | 'missing-image' | 'http-error' | 'network-error' | 'timeout' | 'html-page' | 'truncated' | 'malformed' | 'wrong-kind' | 'unsupported' | 'limit-exceeded' | 'bad-image' | 'image-too-large' | 'frame-outside-image' | 'no-loader' | 'invalid-source' | 'invalid-option';
export interface AssetErrorDetails {
    url?: string;
    frame?: string;
    line?: number;
    status?: number;
    cause?: unknown;
}
export type AssetImageSource = string | URL | Blob | CCTexture2D;
export type AssetSource = string | URL | Blob | AssetDescription;
export const Axis: {
    readonly Row: "row";
    readonly Column: "column";
};
export type Axis = (typeof Axis)[keyof typeof Axis];
export const AxisAlignment: {
    readonly Start: "start";
    readonly Center: "center";
    readonly End: "end";
    readonly Even: "even";
    readonly Between: "between";
};
export type AxisAlignment = (typeof AxisAlignment)[keyof typeof AxisAlignment];
export interface AxisChildSettings {
    autoScale?: boolean | null;
    scaleLimits?: {
        min: number | null;
        max: number | null;
    };
    relativeScale?: number;
    length?: number | null;
    prevGap?: number | null;
    nextGap?: number | null;
    breakLine?: boolean;
    sameLine?: boolean;
    scalePriority?: number;
    crossAxisAlignment?: AxisAlignment | null;
}
export class AxisLayout extends Layout {
    #private;
    constructor(axis?: Axis, settings?: AxisLayoutSettings);
    apply(container: CCNode): void;
    getAxis(): Axis;
    setAxis(axis: Axis): this;
    getGap(): number;
    setGap(gap: number): this;
    getAxisAlignment(): AxisAlignment;
    setAxisAlignment(alignment: AxisAlignment): this;
    getCrossAxisAlignment(): AxisAlignment;
    setCrossAxisAlignment(alignment: AxisAlignment): this;
    getCrossAxisLineAlignment(): AxisAlignment;
    setCrossAxisLineAlignment(alignment: AxisAlignment): this;
    getAxisReverse(): boolean;
    setAxisReverse(enabled: boolean): this;
    getCrossAxisReverse(): boolean;
    setCrossAxisReverse(enabled: boolean): this;
    getAutoScale(): boolean;
    setAutoScale(enabled: boolean): this;
    getGrowCrossAxis(): boolean;
    setGrowCrossAxis(enabled: boolean): this;
    getCrossAxisOverflow(): boolean;
    setCrossAxisOverflow(enabled: boolean): this;
    getAutoGrowAxis(): number | null;
    setAutoGrowAxis(least: number | null): this;
    getDefaultMinScale(): number;
    getDefaultMaxScale(): number;
    setDefaultScaleLimits(min: number, max: number): this;
}
export class AxisLayoutOptions {
    #private;
    constructor(settings?: AxisChildSettings);
    static create(settings?: AxisChildSettings): AxisLayoutOptions;
    getAutoScale(): boolean | null;
    setAutoScale(enabled: boolean | null): this;
    getRelativeScale(): number;
    setRelativeScale(scale: number): this;
    getLength(): number | null;
    setLength(length: number | null): this;
    getPrevGap(): number | null;
    setPrevGap(gap: number | null): this;
    getNextGap(): number | null;
    setNextGap(gap: number | null): this;
    getBreakLine(): boolean;
    setBreakLine(enabled: boolean): this;
    getSameLine(): boolean;
    setSameLine(enabled: boolean): this;
    getScalePriority(): number;
    setScalePriority(priority: number): this;
    getCrossAxisAlignment(): AxisAlignment | null;
    setCrossAxisAlignment(alignment: AxisAlignment | null): this;
    getMinScale(): number | null;
    getMaxScale(): number | null;
    setScaleLimits(min: number | null, max: number | null): this;
    toString(): string;
}
export interface AxisLayoutSettings {
    gap?: number;
    axisAlignment?: AxisAlignment;
    crossAxisAlignment?: AxisAlignment;
    crossAxisLineAlignment?: AxisAlignment;
    axisReverse?: boolean;
    crossAxisReverse?: boolean;
    autoScale?: boolean;
    defaultScaleLimits?: {
        min: number;
        max: number;
    };
    growCrossAxis?: boolean;
    crossAxisOverflow?: boolean;
    autoGrowAxis?: number | null;
}
export abstract class Bezier extends Motion {
    constructor(duration: number, curve: ccBezierConfig, isRelative: boolean);
    update(t: number): void;
}
export interface BitmapFontData {
    face: string;
    size: number;
    lineHeight: number;
    base: number;
    pages: string[];
    pageSize?: CCSize;
    glyphs: Map<number, GlyphData>;
    kernings: Map<number, Map<number, number>>;
    packed: boolean;
    distanceField?: {
        type: 'sdf' | 'msdf';
        range: number;
    };
    warnings: string[];
}
export type BlendMode = 'normal' | 'add' | 'multiply' | 'screen';
export abstract class BouncingItem extends CCMenuItem {
    #private;
    getScaleMultiplier(): number;
    setScaleMultiplier(multiplier: number): void;
    selected(): void;
    unselected(): void;
    activate(): void;
}
export class Button extends CCMenuItemSpriteExtra {
    constructor(face: string | CCNode, callback?: MenuCallback<Button> | null, options?: ButtonSpriteOptions);
    getString(): string;
    setString(caption: string): void;
}
export class ButtonSprite extends CCNode {
    #private;
    readonly background: CCScale9Sprite;
    readonly label: CCLabelBMFont | null;
    constructor(face: string | CCNode, options?: ButtonSpriteOptions | string | number, background?: string, scale?: number);
    getString(): string;
    setString(caption: string): void;
    updateBGImage(background: string): void;
}
export interface ButtonSpriteOptions {
    font?: string;
    background?: string;
    scale?: number;
    width?: number;
    minWidth?: number;
    maxWidth?: number;
    height?: number;
}
export const CANCEL: unique symbol;
export abstract class CCAction implements RunnableAction<CCNode> {
    #private;
    protected target: CCNode;
    static create<T extends CCAction, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
    abstract step(dt: number): void;
    isDone(): boolean;
    startWithTarget(target: CCNode): void;
    stop(): void;
    getTarget(): CCNode | null;
    getTag(): number;
    setTag(tag: number): this;
    clone(): CCAction;
    reverse(): CCAction;
    asTask(): Task<void>;
    [Symbol.iterator](): Generator<TaskWait, void, unknown>;
    toString(): string;
}
export abstract class CCActionEase extends CCActionInterval {
    constructor(action: CCActionInterval);
    getInnerAction(): CCActionInterval;
    startWithTarget(target: CCNode): void;
}
export abstract class CCActionInstant extends CCFiniteTimeAction {
    #private;
    constructor();
    isDone(): boolean;
    step(_dt: number): void;
    clone(): CCActionInstant;
    reverse(): CCActionInstant;
}
export abstract class CCActionInterval extends CCFiniteTimeAction {
    constructor(duration: number);
    getElapsed(): number;
    isDone(): boolean;
    step(dt: number): void;
    clone(): CCActionInterval;
    reverse(): CCActionInterval;
}
export class CCActionTween extends CCActionInterval {
    #private;
    constructor(duration: number, from: number, to: number, onValue: (value: number, target: CCNode) => unknown);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCActionTween;
    reverse(): CCActionTween;
}
export interface CCAffineTransform {
    a: number;
    b: number;
    c: number;
    d: number;
    tx: number;
    ty: number;
}
export class CCAnimate extends CCActionInterval {
    #private;
    constructor(animation: CCAnimation);
    getAnimation(): CCAnimation;
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    stop(): void;
    clone(): CCAnimate;
    reverse(): CCAnimate;
}
export class CCAnimation {
    #private;
    constructor(frames?: Iterable<CCSpriteFrame | CCAnimationFrame>, delayPerUnit?: number, loops?: number);
    static create(frames?: Iterable<CCSpriteFrame | CCAnimationFrame>, delayPerUnit?: number, loops?: number): CCAnimation;
    static createWithSpriteFrames(frames: Iterable<CCSpriteFrame>, delay?: number): CCAnimation;
    addSpriteFrame(spriteFrame: CCSpriteFrame, delayUnits?: number): void;
    getFrames(): CCAnimationFrame[];
    getTotalDelayUnits(): number;
    getDelayPerUnit(): number;
    setDelayPerUnit(seconds: number): void;
    getDuration(): number;
    getLoops(): number;
    setLoops(loops: number): void;
    getRestoreOriginalFrame(): boolean;
    setRestoreOriginalFrame(restore: boolean): void;
    clone(): CCAnimation;
}
export class CCAnimationCache {
    private constructor();
    static get(): CCAnimationCache;
    static sharedAnimationCache(): CCAnimationCache;
    animationByName(name: string): CCAnimation | null;
    addAnimation(animation: CCAnimation, name: string): void;
    removeAnimationByName(name: string): void;
    getAnimationNames(): string[];
}
export interface CCAnimationFrame {
    readonly spriteFrame: CCSpriteFrame;
    readonly delayUnits: number;
}
export class CCBezierBy extends Bezier {
    constructor(duration: number, curve: ccBezierConfig);
    clone(): CCBezierBy;
    reverse(): CCBezierBy;
}
export class CCBezierTo extends Bezier {
    constructor(duration: number, curve: ccBezierConfig);
    startWithTarget(target: CCNode): void;
    clone(): CCBezierTo;
}
export class CCBlink extends CCActionInterval {
    #private;
    constructor(duration: number, times: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    stop(): void;
    clone(): CCBlink;
    reverse(): CCBlink;
}
export class CCCallFunc extends CCActionInstant {
    #private;
    constructor(callback: () => unknown);
    update(_t: number): void;
    clone(): CCCallFunc;
}
export class CCCallFuncN extends CCActionInstant {
    #private;
    constructor(callback: (node: CCNode) => unknown);
    update(_t: number): void;
    clone(): CCCallFuncN;
}
export class CCCallFuncND<T> extends CCCallFuncN {
    constructor(callback: (node: CCNode, data: T) => unknown, data: T);
}
export class CCCallFuncO<T> extends CCCallFunc {
    constructor(callback: (object: T) => unknown, object: T);
}
export class CCClippingNode extends CCNode {
    #private;
    constructor(stencil?: CCNode | null);
    getStencil<T extends CCNode = CCNode>(): T | null;
    setStencil(stencil: CCNode | null): void;
    isInverted(): boolean;
    setInverted(inverted: boolean): void;
    getAlphaThreshold(): number;
    setAlphaThreshold(threshold: number): void;
}
export class CCClippingRectangleNode extends CCNode {
    #private;
    constructor(size?: CCSize);
    isClippingEnabled(): boolean;
    setClippingEnabled(enabled: boolean): void;
}
export class CCDelayTime extends CCActionInterval {
    update(_t: number): void;
    clone(): CCDelayTime;
    reverse(): CCDelayTime;
}
export class CCDirector {
    #private;
    private constructor();
    static create(options?: DirectorOptions): Promise<CCDirector>;
    static get(): CCDirector;
    static sharedDirector(): CCDirector;
    get canvas(): HTMLCanvasElement;
    get resized(): EventChannel<CCSize>;
    getWinSize(): CCSize;
    getSafeAreaRect(): CCRect;
    setDesignResolutionSize(width: number, height: number, policy?: ResolutionPolicy): void;
    convertToGL(client: CCPoint): CCPoint;
    convertToUI(point: CCPoint): CCPoint;
    getRunningScene(): CCScene | null;
    runWithScene(scene: CCScene): void;
    replaceScene(scene: CCScene): void;
    pushScene(scene: CCScene): void;
    popScene(): void;
    popSceneWithTransition(duration: number, type: new (duration: number, scene: CCScene) => CCTransitionScene): void;
    popToRootScene(): void;
    popToSceneStackLevel(level: number): void;
    sceneCount(): number;
    getIsTransitioning(): boolean;
    getNotificationNode(): CCNode | null;
    setNotificationNode(node: CCNode | null): void;
    getScheduler(): CCScheduler;
    getTouchDispatcher(): CCTouchDispatcher;
    isNavigationEnabled(): boolean;
    setNavigationEnabled(enabled: boolean): void;
    announce(text: string): void;
    isMotionReduced(): boolean;
    setMotionReduced(reduced: boolean | null): void;
    pause(): void;
    resume(): void;
    isPaused(): boolean;
    startAnimation(): void;
    stopAnimation(): void;
    step(dt?: number): void;
    invalidate(): void;
    getDeltaTime(): number;
    getTotalFrames(): number;
    getTotalDraws(): number;
    destroy(): void;
}
export class CCDrawNode extends CCNode {
    #private;
    constructor();
    drawDot(position: CCPoint, radius: number, color: Color): void;
    drawSegment(from: CCPoint, to: CCPoint, radius: number, color: Color): void;
    drawPolygon(points: readonly CCPoint[], fillColor: Color | null, borderWidth?: number, borderColor?: Color): void;
    drawRect(rect: CCRect, fillColor: Color | null, borderWidth?: number, borderColor?: Color): void;
    drawCircle(center: CCPoint, radius: number, fillColor: Color | null, borderWidth?: number, borderColor?: Color): void;
    clear(): void;
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCEaseBackIn extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBackIn;
    reverse(): CCEaseBackOut;
}
export class CCEaseBackInOut extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBackInOut;
    reverse(): CCEaseBackInOut;
}
export class CCEaseBackOut extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBackOut;
    reverse(): CCEaseBackIn;
}
export class CCEaseBounceIn extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBounceIn;
    reverse(): CCEaseBounceOut;
}
export class CCEaseBounceInOut extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBounceInOut;
    reverse(): CCEaseBounceInOut;
}
export class CCEaseBounceOut extends CCActionEase {
    update(t: number): void;
    clone(): CCEaseBounceOut;
    reverse(): CCEaseBounceIn;
}
export class CCEaseCustom extends CCActionEase {
    #private;
    constructor(action: CCActionInterval, curve: (t: number) => number);
    update(t: number): void;
    clone(): CCEaseCustom;
    reverse(): CCEaseCustom;
}
export abstract class CCEaseElastic extends CCActionEase {
    constructor(action: CCActionInterval, period?: number);
    getPeriod(): number;
    setPeriod(period: number): void;
}
export class CCEaseElasticIn extends CCEaseElastic {
    update(t: number): void;
    clone(): CCEaseElasticIn;
    reverse(): CCEaseElasticOut;
}
export class CCEaseElasticInOut extends CCEaseElastic {
    update(t: number): void;
    clone(): CCEaseElasticInOut;
    reverse(): CCEaseElasticInOut;
}
export class CCEaseElasticOut extends CCEaseElastic {
    update(t: number): void;
    clone(): CCEaseElasticOut;
    reverse(): CCEaseElasticIn;
}
export class CCEaseExponentialIn extends RisingEase {
    update(t: number): void;
    clone(): CCEaseExponentialIn;
    reverse(): CCEaseExponentialOut;
}
export class CCEaseExponentialInOut extends RisingEase {
    update(t: number): void;
    clone(): CCEaseExponentialInOut;
    reverse(): CCEaseExponentialInOut;
}
export class CCEaseExponentialOut extends RisingEase {
    update(t: number): void;
    clone(): CCEaseExponentialOut;
    reverse(): CCEaseExponentialIn;
}
export class CCEaseIn extends CCEaseRateAction {
    update(t: number): void;
    clone(): CCEaseIn;
    reverse(): CCEaseIn;
}
export class CCEaseInOut extends CCEaseRateAction {
    update(t: number): void;
    clone(): CCEaseInOut;
    reverse(): CCEaseInOut;
}
export class CCEaseOut extends CCEaseRateAction {
    update(t: number): void;
    clone(): CCEaseOut;
    reverse(): CCEaseOut;
}
export abstract class CCEaseRateAction extends RisingEase {
    constructor(action: CCActionInterval, rate?: number);
    getRate(): number;
    setRate(rate: number): void;
}
export class CCEaseSineIn extends RisingEase {
    update(t: number): void;
    clone(): CCEaseSineIn;
    reverse(): CCEaseSineOut;
}
export class CCEaseSineInOut extends RisingEase {
    update(t: number): void;
    clone(): CCEaseSineInOut;
    reverse(): CCEaseSineInOut;
}
export class CCEaseSineOut extends RisingEase {
    update(t: number): void;
    clone(): CCEaseSineOut;
    reverse(): CCEaseSineIn;
}
export class CCFadeIn extends CCActionInterval {
    update(t: number): void;
    clone(): CCFadeIn;
    reverse(): CCFadeOut;
}
export class CCFadeOut extends CCActionInterval {
    update(t: number): void;
    clone(): CCFadeOut;
    reverse(): CCFadeIn;
}
export class CCFadeTo extends CCActionInterval {
    #private;
    constructor(duration: number, opacity: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCFadeTo;
}
export abstract class CCFiniteTimeAction extends CCAction {
    constructor(duration: number);
    abstract update(t: number): void;
    getDuration(): number;
    clone(): CCFiniteTimeAction;
    reverse(): CCFiniteTimeAction;
}
export class CCFlipX extends CCActionInstant {
    #private;
    constructor(flip: boolean);
    update(_t: number): void;
    clone(): CCFlipX;
    reverse(): CCFlipX;
}
export class CCFlipY extends CCActionInstant {
    #private;
    constructor(flip: boolean);
    update(_t: number): void;
    clone(): CCFlipY;
    reverse(): CCFlipY;
}
export class CCFollow extends CCAction {
    #private;
    constructor(followed: CCNode, bounds?: CCRect);
    step(_dt: number): void;
    clone(): CCFollow;
}
export class CCHide extends CCActionInstant {
    update(_t: number): void;
    clone(): CCHide;
    reverse(): CCShow;
}
export class CCJumpBy extends Jump {
    constructor(duration: number, offset: CCPoint, height: number, jumps?: number);
    clone(): CCJumpBy;
    reverse(): CCJumpBy;
}
export class CCJumpTo extends Jump {
    constructor(duration: number, position: CCPoint, height: number, jumps?: number);
    clone(): CCJumpTo;
}
export class CCLabelBMFont extends CCNode {
    #private;
    constructor(text: string, font: string, width?: number, alignment?: TextAlignment);
    static setFallback(font: string, fallback: FontFallback): void;
    getString(): string;
    setString(text: string): void;
    getFntFile(): string;
    setFntFile(font: string): void;
    getAlignment(): TextAlignment;
    setAlignment(alignment: TextAlignment): void;
    getWidth(): number;
    setWidth(width: number): void;
    setLineBreakWithoutSpace(anywhere: boolean): void;
    getExtraKerning(): number;
    setExtraKerning(points: number): void;
    limitLabelWidth(width: number, defaultScale?: number, minScale?: number): void;
    setScale(scaleX: number, scaleY?: number): void;
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCLabelTTF extends CCNode {
    #private;
    constructor(text: string, fontName?: string, fontSize?: number, dimensions?: CCSize, alignment?: TextAlignment, verticalAlignment?: VerticalTextAlignment);
    getString(): string;
    setString(text: string): void;
    getFontName(): string;
    setFontName(fontName: string): void;
    getFontSize(): number;
    setFontSize(fontSize: number): void;
    setFontWeight(weight: 'normal' | 'bold' | number): void;
    setItalic(italic: boolean): void;
    getDimensions(): CCSize;
    setDimensions(dimensions: CCSize): void;
    getHorizontalAlignment(): TextAlignment;
    setHorizontalAlignment(alignment: TextAlignment): void;
    getVerticalAlignment(): VerticalTextAlignment;
    setVerticalAlignment(alignment: VerticalTextAlignment): void;
    setFontFillColor(color: ccColor3B | ccColor4B): void;
    enableStroke(color: ccColor3B | ccColor4B, size: number): void;
    disableStroke(): void;
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCLayer extends WindowNode {
    #private;
    isTouchEnabled(): boolean;
    setTouchEnabled(enabled: boolean): void;
    getTouchMode(): TouchMode;
    setTouchMode(mode: TouchMode): void;
    getTouchPriority(): number;
    setTouchPriority(priority: number): void;
    isSwallowsTouches(): boolean;
    setSwallowsTouches(swallows: boolean): void;
    isKeyboardEnabled(): boolean;
    setKeyboardEnabled(enabled: boolean): void;
    isKeypadEnabled(): boolean;
    setKeypadEnabled(enabled: boolean): void;
    isMouseEnabled(): boolean;
    setMouseEnabled(enabled: boolean): void;
    ccTouchBegan(_touch: CCTouch): boolean;
    ccTouchMoved(_touch: CCTouch): void;
    ccTouchEnded(_touch: CCTouch): void;
    ccTouchCancelled(_touch: CCTouch): void;
    ccTouchesBegan(_touches: CCTouch[]): void;
    ccTouchesMoved(_touches: CCTouch[]): void;
    ccTouchesEnded(_touches: CCTouch[]): void;
    ccTouchesCancelled(_touches: CCTouch[]): void;
    keyDown(_key: string, _details: KeyDetails): boolean | void;
    keyUp(_key: string, _details: KeyDetails): boolean | void;
    keyBackClicked(): void;
    scrollWheel(_y: number, _x: number): boolean | void;
}
export class CCLayerColor extends CCLayer {
    #private;
    constructor(color?: ccColor3B | ccColor4B, width?: number, height?: number);
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCLayerGradient extends CCLayerColor {
    #private;
    constructor(start?: ccColor3B | ccColor4B, end?: ccColor3B | ccColor4B, vector?: CCPoint);
    getStartColor(): ccColor3B;
    setStartColor(color: ccColor3B): void;
    getEndColor(): ccColor3B;
    setEndColor(color: ccColor3B): void;
    getStartOpacity(): number;
    setStartOpacity(opacity: number): void;
    getEndOpacity(): number;
    setEndOpacity(opacity: number): void;
    getVector(): CCPoint;
    setVector(vector: CCPoint): void;
    isCompressedInterpolation(): boolean;
    setCompressedInterpolation(compressed: boolean): void;
}
export class CCMenu extends CCLayer {
    #private;
    constructor(...items: (CCNode | null)[]);
    static createWithArray(items: Iterable<CCNode>): CCMenu;
    isEnabled(): boolean;
    setEnabled(enabled: boolean): void;
    setPosition(position: CCPoint): void;
    setPosition(x: number, y: number): void;
    alignItemsHorizontally(): void;
    alignItemsHorizontallyWithPadding(padding: number): void;
    alignItemsVertically(): void;
    alignItemsVerticallyWithPadding(padding: number): void;
    alignItemsInColumns(...columnsOfEachRow: number[]): void;
    alignItemsInRows(...rowsOfEachColumn: number[]): void;
    ccTouchBegan(touch: CCTouch): boolean;
    ccTouchMoved(touch: CCTouch): void;
    ccTouchEnded(touch: CCTouch): void;
    ccTouchCancelled(touch: CCTouch): void;
}
export class CCMenuItem extends CCNode {
    #private;
    constructor(callback?: MenuCallback<CCMenuItem> | null);
    setCallback(callback: MenuCallback<this> | null): void;
    setHoverCallback(callback: ((isHovered: boolean) => unknown) | null): void;
    setSound(name: string | null): void;
    isEnabled(): boolean;
    setEnabled(enabled: boolean): void;
    isSelected(): boolean;
    isHovered(): boolean;
    getSizeMult(): number;
    setSizeMult(factor: number): void;
    selected(): void;
    unselected(): void;
    activate(): void;
}
export class CCMenuItemLabel extends BouncingItem {
    #private;
    constructor(label: Label, callback?: MenuCallback<CCMenuItemLabel> | null);
    getLabel(): Label;
    setLabel(label: Label): void;
    setString(text: string): void;
    getDisabledColor(): ccColor3B;
    setDisabledColor({ r, g, b }: ccColor3B): void;
}
export class CCMenuItemSprite extends CCMenuItem {
    #private;
    constructor(normal: Picture, selected?: Picture | null, disabledOrCallback?: Picture | Callback_2, callback?: Callback_2);
    getNormalImage(): CCNode;
    setNormalImage(image: Picture): void;
    getSelectedImage(): CCNode | null;
    setSelectedImage(image: Picture | null): void;
    getDisabledImage(): CCNode | null;
    setDisabledImage(image: Picture | null): void;
}
export class CCMenuItemSpriteExtra extends BouncingItem {
    #private;
    constructor(sprite: CCNode | string, selectedOrCallback?: Callback | CCNode, callback?: Callback);
    getNormalImage(): CCNode;
    setSprite(sprite: CCNode | string): void;
    updateSprite(): void;
}
export class CCMenuItemToggler extends BouncingItem {
    #private;
    readonly offSprite: CCNode;
    readonly onSprite: CCNode;
    constructor(off: CCNode | string, on: CCNode | string, callback?: ToggleCallback | null);
    static createWithStandardSprites(callback?: ToggleCallback | null, scale?: number): CCMenuItemToggler;
    isToggled(): boolean;
    isOn(): boolean;
    toggle(on?: boolean): void;
    toggleWithCallback(on: boolean): void;
    setClickable(clickable: boolean): void;
    activate(): void;
}
export class CCMoveBy extends Motion {
    constructor(duration: number, ...offset: Coordinates);
    clone(): CCMoveBy;
    reverse(): CCMoveBy;
}
export class CCMoveTo extends Motion {
    constructor(duration: number, ...position: Coordinates);
    clone(): CCMoveTo;
}
export class CCNode extends TreeNode<CCNode> implements TaskOwner {
    #private;
    static create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
    runAction<A extends RunnableAction<CCNode>>(action: A): A;
    stopAction(action: RunnableAction<CCNode> | null | undefined): void;
    stopActionByTag(tag: number): void;
    stopAllActions(): void;
    getActionByTag<A extends RunnableAction<CCNode> = RunnableAction<CCNode>>(tag: number): A | null;
    numberOfRunningActions(): number;
    update(_dt: number): void;
    scheduleUpdate(): void;
    scheduleUpdateWithPriority(priority: number): void;
    unscheduleUpdate(): void;
    schedule(callback: TimerCallback, interval?: number, repeat?: number, delay?: number): void;
    scheduleOnce(callback: TimerCallback, delay?: number): void;
    isScheduled(callback: TimerCallback): boolean;
    unschedule(callback: TimerCallback): void;
    unscheduleAllSelectors(): void;
    pauseSchedulerAndActions(): void;
    resumeSchedulerAndActions(): void;
    listen<T, P>(task: Task<T, P>, ...args: ListenArguments<T, P>): () => void;
    listen<E>(channel: EventChannel<E>, callback: (event: E) => unknown): () => void;
    runTask<T, P = void>(body: (this: this) => ReturnType<CoroutineBody<T, P>>, name?: string): Task<T, Exclude<P, TaskWait>>;
    getLayout<L extends NodeLayout<CCNode> = NodeLayout<CCNode>>(): L | null;
    setLayout(layout: NodeLayout<CCNode> | null, apply?: boolean, respectAnchor?: boolean): void;
    updateLayout(): void;
    getLayoutOptions<O extends object = object>(): O | null;
    setLayoutOptions(options: object | null): void;
    addChildAtPosition(child: CCNode, anchor: Anchor, offset?: CCPoint, childAnchorPoint?: CCPoint): void;
    updateAnchoredPosition(anchor: Anchor, offset?: CCPoint, anchorPoint?: CCPoint): void;
    getUserObject<T = unknown>(key?: string): T | null;
    setUserObject(value: unknown): void;
    setUserObject(key: string, value: unknown): void;
    getAccessibleName(): string | null;
    setAccessibleName(name: string | null): void;
}
export class CCPixiNode<T extends Container = Container> extends CCNode {
    #private;
    constructor(container: T, { size, animated }?: PixiNodeOptions);
    getContainer(): T;
    invalidate(): void;
    isAnimated(): boolean;
    setAnimated(animated: boolean): void;
}
export class CCPlace extends CCActionInstant {
    #private;
    constructor(...position: Coordinates);
    update(_t: number): void;
    clone(): CCPlace;
}
export interface CCPoint {
    x: number;
    y: number;
}
export class CCProgressFromTo extends CCActionInterval {
    #private;
    constructor(duration: number, from: number, to: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCProgressFromTo;
    reverse(): CCProgressFromTo;
}
export class CCProgressTimer extends CCNode {
    #private;
    constructor(sprite: CCSprite | FrameSource);
    getSprite(): CCSprite;
    setSprite(sprite: CCSprite | FrameSource): void;
    getType(): ProgressTimerType;
    setType(type: ProgressTimerType): void;
    getPercentage(): number;
    setPercentage(percentage: number): void;
    getMidpoint(): CCPoint;
    setMidpoint(midpoint: CCPoint): void;
    getBarChangeRate(): CCPoint;
    setBarChangeRate(rate: CCPoint): void;
    isReverseDirection(): boolean;
    setReverseDirection(reverse: boolean): void;
    setReverseProgress(reverse: boolean): void;
}
export class CCProgressTo extends CCActionInterval {
    #private;
    constructor(duration: number, percentage: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCProgressTo;
}
export interface CCRect extends CCPoint, CCSize {
}
export class CCRemoveSelf extends CCActionInstant {
    #private;
    constructor(cleanup?: boolean);
    update(_t: number): void;
    clone(): CCRemoveSelf;
}
export class CCRepeat extends ActionChain {
    #private;
    constructor(action: CCFiniteTimeAction, times: number);
    getInnerAction(): CCFiniteTimeAction;
    startWithTarget(target: CCNode): void;
    clone(): CCRepeat;
    reverse(): CCRepeat;
}
export class CCRepeatForever extends CCAction {
    #private;
    constructor(action: CCFiniteTimeAction);
    getInnerAction(): CCFiniteTimeAction;
    startWithTarget(target: CCNode): void;
    step(dt: number): void;
    clone(): CCRepeatForever;
    reverse(): CCRepeatForever;
}
export class CCReverseTime extends CCActionInterval {
    #private;
    constructor(action: CCActionInterval);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCReverseTime;
    reverse(): CCActionInterval;
}
export class CCRotateBy extends CCActionInterval {
    #private;
    constructor(duration: number, degrees: number, degreesY?: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCRotateBy;
    reverse(): CCRotateBy;
}
export class CCRotateTo extends CCActionInterval {
    #private;
    constructor(duration: number, degrees: number, degreesY?: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCRotateTo;
}
export class CCScale9Sprite extends CCNode {
    #private;
    constructor(source: FrameSource, rect?: CCRect | null, capInsets?: CCRect | null);
    static createWithSpriteFrameName(name: string, capInsets?: CCRect): CCScale9Sprite;
    static createWithSpriteFrame(frame: CCSpriteFrame, capInsets?: CCRect): CCScale9Sprite;
    displayFrame(): CCSpriteFrame;
    setSpriteFrame(source: FrameSource, capInsets?: CCRect): void;
    getCapInsets(): CCRect;
    setCapInsets(capInsets: CCRect): void;
    getOriginalSize(): CCSize;
    setPreferredSize(size: CCSize): void;
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCScaleBy extends CCActionInterval {
    #private;
    constructor(duration: number, scaleX: number, scaleY?: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCScaleBy;
    reverse(): CCScaleBy;
}
export class CCScaleTo extends CCActionInterval {
    #private;
    constructor(duration: number, scaleX: number, scaleY?: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCScaleTo;
}
export class CCScene extends WindowNode {
}
export class CCScheduler {
    #private;
    getTimeScale(): number;
    setTimeScale(scale: number): void;
}
export class CCSequence extends ActionChain {
    #private;
    constructor(...actions: Parts);
    static createWithTwoActions(first: CCFiniteTimeAction, second: CCFiniteTimeAction): CCSequence;
    clone(): CCSequence;
    reverse(): CCSequence;
}
export class CCShow extends CCActionInstant {
    update(_t: number): void;
    clone(): CCShow;
    reverse(): CCHide;
}
export interface CCSize {
    width: number;
    height: number;
}
export class CCSkewBy extends CCActionInterval {
    #private;
    constructor(duration: number, skewX: number, skewY: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCSkewBy;
    reverse(): CCSkewBy;
}
export class CCSkewTo extends CCActionInterval {
    #private;
    constructor(duration: number, skewX: number, skewY: number);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCSkewTo;
}
export class CCSpawn extends CCActionInterval {
    #private;
    constructor(...actions: Parts);
    static createWithTwoActions(first: CCFiniteTimeAction, second: CCFiniteTimeAction): CCSpawn;
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCSpawn;
    reverse(): CCSpawn;
}
export class CCSpeed extends CCAction {
    #private;
    constructor(action: CCAction, speed: number);
    getInnerAction(): CCAction;
    getSpeed(): number;
    setSpeed(speed: number): void;
    startWithTarget(target: CCNode): void;
    step(dt: number): void;
    isDone(): boolean;
    clone(): CCSpeed;
    reverse(): CCSpeed;
}
export class CCSprite extends Node {
    #private;
    constructor(source?: FrameSource, rect?: CCRect);
    static create<T extends CCSprite, A extends unknown[]>(this: new (...args: A) => T, ...args: A): CCSprite extends T ? T | null : T;
    static createWithSpriteFrameName(name: string): CCSprite | null;
    static createWithSpriteFrame(frame: CCSpriteFrame): CCSprite;
    static createWithTexture(texture: CCTexture2D, rect?: CCRect): CCSprite;
    displayFrame(): CCSpriteFrame | null;
    setDisplayFrame(source: FrameSource | null): void;
    isFrameDisplayed(frame: CCSpriteFrame): boolean;
    getTexture(): CCTexture2D | null;
    setTexture(texture: CCTexture2D | null): void;
    getTextureRect(): CCRect;
    setTextureRect(rect: CCRect): void;
    isFlipX(): boolean;
    setFlipX(flip: boolean): void;
    isFlipY(): boolean;
    setFlipY(flip: boolean): void;
    getBlendMode(): BlendMode;
    setBlendMode(mode: BlendMode): void;
}
export class CCSpriteFrame {
    #private;
    constructor(texture: CCTexture2D, rect?: CCRect, options?: SpriteFrameOptions);
    static createWithTexture(texture: CCTexture2D, rect?: CCRect, options?: SpriteFrameOptions): CCSpriteFrame;
    getTexture(): CCTexture2D;
    getRect(): CCRect;
    isRotated(): boolean;
    getOffset(): CCPoint;
    getOriginalSize(): CCSize;
    getCapInsets(): CCRect | null;
    getAnchorPoint(): CCPoint | null;
}
export class CCSpriteFrameCache {
    #private;
    private constructor();
    static get(): CCSpriteFrameCache;
    static sharedSpriteFrameCache(): CCSpriteFrameCache;
    spriteFrameByName(name: string): CCSpriteFrame | null;
    addSpriteFrame(frame: CCSpriteFrame, name: string): void;
    addSpriteFramesWithFile(url: string, image?: AssetImageSource): Task<LoadedAssets, LoadProgress>;
    isSpriteFramesWithFileLoaded(name: string): boolean;
    getSpriteFrameNames(): string[];
    removeSpriteFrameByName(name: string): void;
    removeSpriteFramesFromFile(name: string): void;
    removeSpriteFramesFromTexture(texture: CCTexture2D): void;
    removeUnusedSpriteFrames(): void;
    removeSpriteFrames(): void;
}
export class CCTargetedAction extends ActionChain {
    #private;
    constructor(node: CCNode, action: CCFiniteTimeAction);
    getForcedTarget(): CCNode;
    startWithTarget(target: CCNode): void;
    clone(): CCTargetedAction;
    reverse(): CCTargetedAction;
}
export class CCTexture2D {
    readonly name: string;
    readonly pixiTexture: Texture;
    constructor(source: TextureSource, name?: string);
    getContentSize(): CCSize;
    getPixelsWide(): number;
    getPixelsHigh(): number;
    getContentScaleFactor(): number;
}
export class CCTextureCache {
    #private;
    private constructor();
    static get(): CCTextureCache;
    static sharedTextureCache(): CCTextureCache;
    textureForKey(name: string): CCTexture2D | null;
    addTexture(texture: CCTexture2D, name?: string): void;
    addImage(source: AssetSource, options?: LoadOptions): Task<CCTexture2D, LoadProgress>;
    addImageAsync(source: AssetSource, callback: (texture: CCTexture2D) => unknown): Task<CCTexture2D, LoadProgress>;
    removeTexture(texture: CCTexture2D): void;
    removeTextureForKey(name: string): void;
    removeUnusedTextures(): void;
    removeAllTextures(): void;
    getCachedTextureInfo(): string;
}
export class CCTintBy extends CCActionInterval {
    #private;
    constructor(duration: number, ...color: Channels);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCTintBy;
    reverse(): CCTintBy;
}
export class CCTintTo extends CCActionInterval {
    #private;
    constructor(duration: number, ...color: Channels);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
    clone(): CCTintTo;
}
export class CCToggleVisibility extends CCActionInstant {
    update(_t: number): void;
    clone(): CCToggleVisibility;
}
export class CCTouch {
    #private;
    getID(): number;
    getLocation(): CCPoint;
    getPreviousLocation(): CCPoint;
    getStartLocation(): CCPoint;
    getDelta(): CCPoint;
}
export class CCTouchDispatcher {
    #private;
    addTargetedDelegate(delegate: TargetedTouchDelegate, priority?: number, swallowsTouches?: boolean): void;
    addStandardDelegate(delegate: StandardTouchDelegate, priority?: number): void;
    removeDelegate(delegate: object): void;
    setPriority(priority: number, delegate: object): void;
    isDispatchEvents(): boolean;
    setDispatchEvents(dispatch: boolean): void;
}
export class CCTransitionCrossFade extends CCTransitionScene {
    #private;
    animate(t: number, _inScene: CCScene, outScene: CCScene): void;
}
export class CCTransitionFade extends CCTransitionScene {
    #private;
    constructor(duration: number, scene: CCScene, color?: ccColor3B);
    animate(t: number, inScene: CCScene, outScene: CCScene): void;
}
export class CCTransitionMoveInB extends SideTransition {
}
export class CCTransitionMoveInL extends SideTransition {
}
export class CCTransitionMoveInR extends SideTransition {
}
export class CCTransitionMoveInT extends SideTransition {
}
export abstract class CCTransitionScene extends CCScene {
    readonly duration: number;
    readonly inScene: CCScene;
    constructor(duration: number, scene: CCScene);
    abstract animate(t: number, inScene: CCScene, outScene: CCScene): void;
}
export class CCTransitionSlideInB extends CCTransitionMoveInB {
}
export class CCTransitionSlideInL extends CCTransitionMoveInL {
}
export class CCTransitionSlideInR extends CCTransitionMoveInR {
}
export class CCTransitionSlideInT extends CCTransitionMoveInT {
}
export type Callback = MenuCallback<CCMenuItemSpriteExtra> | null;
export type Callback_2 = MenuCallback<CCMenuItemSprite> | null;
export type Channels = [
    color: ccColor3B
] | [
    r: number,
    g: number,
    b: number
];
export class CheckBox extends MarkedItem {
    #private;
    constructor(label?: string, callback?: ToggleCallback<CheckBox> | null, options?: CheckBoxOptions);
    isChecked(): boolean;
    setChecked(checked: boolean): void;
    setCallback(callback: ToggleCallback<CheckBox> | null): void;
    setCallback(callback: never): void;
    activate(): void;
}
export interface CheckBoxOptions extends MarkOptions {
    checked?: boolean;
}
export interface Choice extends CCMenuItem {
}
export type ChoiceCallback<Sender> = (index: number, sender: Sender) => unknown;
export abstract class ChoiceGroup extends CCNode {
    #private;
    readonly items: readonly CCMenuItem[];
    protected constructor(labels: readonly string[], makeChoice: (label: string) => Choice, layout: AxisLayout, callback: ChoiceCallback<never> | null, selected: number | undefined);
    getSelectedIndex(): number;
    setSelectedIndex(index: number): void;
    setCallback(callback: ChoiceCallback<this> | null): void;
    adjust(steps: number): void;
    isEnabled(): boolean;
    setEnabled(enabled: boolean): void;
}
export const CircleBaseColor: {
    readonly Green: "green";
    readonly Pink: "pink";
    readonly Gray: "gray";
    readonly Blue: "blue";
    readonly Cyan: "cyan";
    readonly DarkPurple: "dark-purple";
    readonly DarkAqua: "dark-aqua";
};
export type CircleBaseColor = (typeof CircleBaseColor)[keyof typeof CircleBaseColor];
export class CircleButtonSprite extends CCNode {
    #private;
    readonly background: CCSprite;
    constructor(top: CCNode | string, options?: CircleButtonSpriteOptions | CircleBaseColor);
    getTopNode(): CCNode;
    setTopOffset(offset: CCPoint): void;
    setTopRelativeScale(scale: number): void;
}
export interface CircleButtonSpriteOptions {
    color?: CircleBaseColor;
    background?: string;
    size?: number;
    scale?: number;
}
export class CocopixError<Code extends string = string> extends Error {
    name: string;
    readonly code: Code;
    constructor(code: Code, message: string, options?: ErrorOptions);
}
export type Color = ccColor3B | ccColor4B;
export class ColumnLayout extends AxisLayout {
    constructor(settings?: AxisLayoutSettings);
}
export const CommonFilter: {
    readonly Uint: "uint";
    readonly Int: "int";
    readonly Float: "float";
    readonly Hex: "hex";
    readonly Alphabetic: "alphabetic";
    readonly Alphanumeric: "alphanumeric";
    readonly ID: "id";
    readonly Name: "name";
    readonly Base64Normal: "base64-normal";
    readonly Base64URL: "base64-url";
    readonly Any: "any";
};
export type CommonFilter = (typeof CommonFilter)[keyof typeof CommonFilter];
export type Coordinates = [
    point: CCPoint
] | [
    x: number,
    y: number
];
export class CopySizeLayout extends AnchorLayout {
    #private;
    add(target: CCNode): this;
    remove(target: CCNode): this;
    apply(container: CCNode): void;
    toString(): string;
}
export type CoroutineBody<T, P = void> = () => Generator<P | TaskWait, T | TaskCancel, unknown>;
export interface DirectorOptions {
    parent?: HTMLElement;
    app?: HostApplication;
    designSize?: CCSize;
    policy?: ResolutionPolicy;
    quality?: Quality | 'auto';
    autoStart?: boolean;
    backgroundColor?: ccColor3B | ccColor4B;
    antialias?: boolean;
}
export interface EffectOptions extends PlayOptions {
    pan?: number;
}
export function Err<E>(error: E): Err<E>;
export interface Err<E> extends ResultMethods {
    readonly ok: false;
    readonly error: E;
}
export type ErrorHandler = (error: unknown) => void;
export class EventChannel<E = void> implements EventFilter<E> {
    #private;
    readonly [eventType]: E;
    constructor({ scheduler }?: {
        scheduler?: TaskScheduler;
    });
    post(event: E): void;
    listen(callback: (event: E) => unknown): () => void;
}
export interface EventFilter<E> {
    readonly [eventType]: E;
}
export class EventListener<E = unknown> {
    #private;
    constructor(owner?: TaskOwner);
    bind(callback: (event: E) => unknown): void;
    setFilter(filter: EventFilter<E> | null): void;
    getFilter(): EventFilter<E> | null;
}
export class FLAlertLayer extends ModalLayer<boolean> {
    #private;
    readonly titleLabel: CCLabelBMFont;
    readonly textArea: TextArea;
    readonly button1: CCMenuItemSpriteExtra;
    readonly button2: CCMenuItemSpriteExtra | null;
    constructor(title: string, text: string, button1?: string, button2?: string | null, options?: AlertOptions);
    get scrollLayer(): ScrollLayer | null;
    close(): void;
    keyBackClicked(): void;
}
export interface FadeOptions {
    fade?: number;
}
export type Flat<R> = R extends Task<infer T, unknown> ? T : R extends Ok<infer T> ? T : R extends Err<unknown> ? never : Value<Awaited<R>>;
export type FlatProgress<R> = R extends Task<unknown, infer P> ? Exclude<P, void> : never;
export interface FollowTexts<T, P> {
    success?: string | ((value: T) => string);
    error?: string | ((error: Error) => string);
    progress?: (progress: P) => string;
}
export type FollowedProgress = number | {
    readonly fraction: number;
} | {
    readonly done: number;
    readonly total: number;
};
export interface FontFallback {
    fonts?: readonly string[];
    system?: SystemFontStyle | false;
}
export class FormatError extends CocopixError<FormatErrorCode> {
    name: string;
    readonly fileName: string;
    readonly frame: string | undefined;
    readonly line: number | undefined;
    constructor(code: FormatErrorCode, problem: string, fileName: string, place?: {
        frame?: string;
        line?: number;
    });
}
export type FormatErrorCode = 'html-page' | 'truncated' | 'malformed' | 'wrong-kind' | 'unsupported' | 'limit-exceeded';
export type FrameSource = string | CCSpriteFrame | CCTexture2D;
export class GameObject extends CCSprite {
    #private;
    constructor(frame: FrameSource, objectID?: number);
    static createWithFrame(frame: FrameSource, objectID?: number): GameObject;
    getObjectID(): number;
    setObjectID(id: number): void;
    getUniqueID(): number;
    addCustomChild(frame: FrameSource, offset?: CCPoint, zOrder?: number): CCSprite;
    addColorSprite(frame: FrameSource): CCSprite;
    getColorSprite(): CCSprite | null;
    addGlow(frame: FrameSource): CCSprite;
    getGlowSprite(): CCSprite | null;
    removeGlow(): void;
    setObjectColor(color: ccColor3B): void;
    setChildColor(color: ccColor3B): void;
    setGlowColor(color: ccColor3B): void;
    setColor(color: ccColor3B): void;
    setColor(r: number, g: number, b: number): void;
    setFlipX(flip: boolean): void;
    setFlipY(flip: boolean): void;
    addToGroup(id: number): void;
    removeFromGroup(id: number): void;
    belongsToGroup(id: number): boolean;
    getGroups(): number[];
    getHitRect(): CCRect;
    setHitRect(rect: CCRect | null): void;
    getObjectRect(): CCRect;
}
export interface GlyphData {
    x: number;
    y: number;
    width: number;
    height: number;
    xoffset: number;
    yoffset: number;
    xadvance: number;
    page: number;
    chnl: number;
}
export type HostApplication = Pick<Application, 'renderer' | 'stage' | 'ticker'>;
export interface Inspector {
    close(): void;
    isOpen(): boolean;
}
export abstract class Jump extends Motion {
    constructor(duration: number, point: CCPoint, isRelative: boolean, height: number, jumps: number);
    update(t: number): void;
}
export interface KeyDetails {
    readonly code: string;
    readonly repeat: boolean;
    readonly shiftKey: boolean;
    readonly ctrlKey: boolean;
    readonly altKey: boolean;
    readonly metaKey: boolean;
}
export interface KeyboardHints {
    inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
    enterKeyHint?: 'done' | 'enter' | 'go' | 'next' | 'previous' | 'search' | 'send';
    autocomplete?: string;
    autocapitalize?: 'off' | 'sentences' | 'words' | 'characters';
    autocorrect?: boolean;
}
export type KeysOf<Lists> = Lists extends unknown ? keyof Lists : never;
export type Label = CCNode & {
    setString(text: string): void;
};
export type LastResult<Steps> = Steps extends readonly [
    ...unknown[],
    infer Last
] ? ResultOf<Last> : never;
export abstract class Layout {
    #private;
    static create<T extends Layout, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
    abstract apply(container: CCNode): void;
    isIgnoreInvisibleChildren(): boolean;
    ignoreInvisibleChildren(ignore: boolean): this;
    toString(): string;
    protected getNodesToPosition(container: CCNode): CCNode[];
    protected invalidate(): void;
}
export class LazySprite extends CCNode {
    #private;
    readonly sprite: CCSprite;
    constructor(size: CCSize | number, options?: LazySpriteOptions | boolean);
    loadFromUrl(url: string | URL, options?: LoadOptions): void;
    loadFromData(data: Blob | BufferSource, options?: LoadOptions): void;
    cancelLoad(): void;
    clear(): void;
    isLoaded(): boolean;
    isLoading(): boolean;
    setLoadCallback(callback: ((result: Result<void>) => unknown) | null): void;
    setAutoResize(enabled: boolean): void;
    setContentSize(size: CCSize): void;
    setContentSize(width: number, height: number): void;
}
export interface LazySpriteOptions {
    url?: string | URL;
    autoResize?: boolean;
    spinner?: boolean | string;
    fallback?: string;
    onLoad?: (result: Result<void>) => unknown;
}
export type LinkCallback = (address: string) => unknown;
export class ListView<Item = unknown, Row extends CCNode = CCNode> extends Scroller {
    #private;
    constructor(items?: Iterable<Item>, options?: ListViewOptions<Item, Row> | number, width?: number, height?: number);
    static create<Item, Row extends CCNode = CCNode>(this: typeof ListView, items: Iterable<Item>, options: ListViewOptions<Item, Row>): ListView<Item, Row>;
    static create<T extends CCNode, A extends unknown[]>(this: new (...args: A) => T, ...args: A): T;
    getItemCount(): number;
    getItem(index: number): Item | undefined;
    getItems(): Item[];
    indexOf(item: Item): number;
    setItems(items: Iterable<Item>): void;
    setItem(index: number, item: Item): void;
    addItem(item: Item): void;
    insertItems(items: Iterable<Item>, index?: number): void;
    removeItem(item: Item): boolean;
    removeItemsAt(index: number, count?: number): void;
    refresh(index?: number): void;
    getRow(index: number): Row | null;
    getVisibleRange(): {
        first: number;
        last: number;
    } | null;
    scrollToIndex(index: number, { align, animated }?: {
        align?: RowAlignment;
        animated?: boolean;
    }): void;
    setRowColors(colors: readonly (ccColor3B | ccColor4B)[] | null, divider?: ccColor3B | ccColor4B | null): void;
}
export interface ListViewOptions<Item, Row extends CCNode = CCNode> extends ScrollOptions {
    width?: number;
    height?: number;
    rowHeight?: number | 'auto' | ((item: Item, index: number) => number);
    estimatedRowHeight?: number;
    createRow?: (width: number) => Row;
    updateRow?: (row: Row, item: Item, index: number) => unknown;
    rowColors?: readonly (ccColor3B | ccColor4B)[] | null;
    dividerColor?: ccColor3B | ccColor4B | null;
}
export type ListenArguments<T, P = void> = [
    onResult: ((value: T) => unknown) | TaskListener<T, P> | undefined,
    onProgress?: (progress: P) => unknown,
    onCancelled?: () => unknown
];
export const ListenerResult: {
    readonly Propagate: "propagate";
    readonly Stop: "stop";
};
export type ListenerResult = (typeof ListenerResult)[keyof typeof ListenerResult];
export type ListsOf<S> = S extends (...args: infer A) => unknown ? A : never;
export interface LoadOptions {
    baseUrl?: string | URL;
    searchPaths?: readonly string[];
    quality?: Quality;
    suffixes?: readonly string[];
    concurrency?: number;
    retries?: number;
    retryDelay?: number;
    timeout?: number;
    smooth?: boolean;
    mipmaps?: boolean;
    encoding?: string;
    keepGoing?: boolean;
}
export interface LoadProgress {
    readonly fraction: number;
    readonly done: number;
    readonly total: number;
}
export interface LoadedAssets {
    readonly frames: ReadonlyMap<string, CCSpriteFrame>;
    readonly textures: ReadonlyMap<string, CCTexture2D>;
    readonly animations: ReadonlyMap<string, CCAnimation>;
    readonly fonts: ReadonlyMap<string, {
        readonly lineHeight: number;
        readonly characters: string;
    }>;
    readonly sounds: readonly string[];
    readonly errors: readonly AssetError[];
    unload(): void;
}
export class LoadingSpinner extends CCNode {
    #private;
    readonly sprite: CCSprite;
    constructor(size?: number, { picture, blendMode }?: LoadingSpinnerOptions);
}
export interface LoadingSpinnerOptions {
    picture?: string;
    blendMode?: BlendMode;
}
export type Longest<Lists, Keys = KeysOf<Lists>> = Lists extends unknown ? [
    Keys
] extends [
    keyof Lists
] ? Lists : never : never;
export class MDPopup extends FLAlertLayer {
    #private;
    readonly markdownArea: MDTextArea;
    constructor(title: string, markdown: string, button1?: string, button2?: string | null, options?: MDPopupOptions);
}
export interface MDPopupOptions extends Omit<AlertOptions, 'plain'> {
    onLink?: LinkCallback;
}
export class MDTextArea extends CCNode {
    #private;
    readonly background: CCScale9Sprite | null;
    readonly scrollLayer: Scroller;
    readonly scrollbar: Scrollbar;
    constructor(markdown: string, size?: CCSize, options?: MDTextAreaOptions | boolean);
    getString(): string;
    getPlainString(): string;
    setString(markdown: string): void;
    setLinkCallback(callback: LinkCallback | null): void;
}
export interface MDTextAreaOptions {
    font?: string;
    headingFont?: string;
    boldFont?: string;
    italicFont?: string;
    codeFont?: string;
    scale?: number;
    color?: ccColor3B;
    linkColor?: ccColor3B;
    background?: string | null;
    breaks?: boolean;
    onLink?: LinkCallback;
}
export interface MarkOptions {
    on?: string;
    off?: string;
    font?: string;
    labelScale?: number;
    maxWidth?: number;
}
export class MarkedItem extends CCMenuItem {
    #private;
    readonly label: CCLabelBMFont;
    constructor(text: string, on: string, off: string, { font, labelScale, maxWidth }: MarkOptions);
    getString(): string;
    setString(text: string): void;
    selected(): void;
    unselected(): void;
}
export type MenuCallback<Sender> = (sender: Sender) => unknown;
export abstract class ModalLayer<Answer> extends CCLayerColor {
    #private;
    readonly mainLayer: CCNode;
    readonly buttonMenu: CCMenu;
    readonly background: CCScale9Sprite;
    noElasticity: boolean;
    show(parent?: CCNode): this;
    isOpen(): boolean;
    ask(): Task<Answer>;
}
export abstract class Motion extends CCActionInterval {
    #private;
    constructor(duration: number, point: CCPoint, isRelative: boolean);
    startWithTarget(target: CCNode): void;
    update(t: number): void;
}
export interface MusicOptions extends PlayOptions {
    fade?: number;
}
export type Name = string | TaskOptions;
export type Narrowed<List, Lists> = Extract<{
    [K in keyof List]: ArgumentAt<Lists, K>;
}, unknown[]>;
export const Node: new () => CCNode;
export type NodeClass<T extends CCNode> = abstract new (...args: never[]) => T;
export interface NodeLayout<N> {
    apply(container: N): void;
}
export type NodeQuery = string | RegExp | {
    id: string;
} | {
    selector: string;
} | NodeClass<CCNode>;
export class Notification extends CCNode {
    #private;
    readonly background: CCScale9Sprite;
    readonly label: CCLabelBMFont;
    constructor(text: string, options?: NotificationOptions | NotificationIcon | CCNode, time?: number);
    show(): this;
    hide(): void;
    cancel(): void;
    waitAndHide(): void;
    isActive(): boolean;
    getString(): string;
    setString(text: string): void;
    getIcon(): CCNode | null;
    setIcon(icon: NotificationIcon | CCNode): void;
    setTime(seconds: number): void;
    follow<T, P>(task: Task<T, P>, { success, error, progress }?: FollowTexts<T, P>): Task<T, P>;
}
export const NotificationIcon: {
    readonly None: "none";
    readonly Loading: "loading";
    readonly Success: "success";
    readonly Warning: "warning";
    readonly Error: "error";
    readonly Info: "info";
};
export type NotificationIcon = (typeof NotificationIcon)[keyof typeof NotificationIcon];
export interface NotificationOptions {
    icon?: NotificationIcon | CCNode;
    time?: number;
    font?: string;
    background?: string;
}
export function Ok(): Ok<void>;
export function Ok<T>(value: T): Ok<T>;
export interface Ok<T> extends ResultMethods {
    readonly ok: true;
    readonly value: T;
}
export type OneOf<U> = AllAtOnce<U extends unknown ? (value: () => U) => void : never> extends () => infer One ? One : never;
export class PagedLayer extends Scroller {
    #private;
    readonly previousButton: Button | null;
    readonly nextButton: Button | null;
    readonly dots: CCNode;
    constructor(pages: Iterable<CCNode>, options?: PagedLayerOptions);
    getPage(): number;
    getPages(): CCNode[];
    setPages(pages: Iterable<CCNode>, page?: number): void;
    setPage(page: number, animated?: boolean): void;
    nextPage(animated?: boolean): void;
    previousPage(animated?: boolean): void;
    setPageCallback(callback: ((page: number) => unknown) | null): void;
    getScrollOffset(): number;
    getMaxScrollOffset(): number;
    setContentSize(size: CCSize): void;
    setContentSize(width: number, height: number): void;
}
export interface PagedLayerOptions extends ScrollOptions {
    width?: number;
    height?: number;
    page?: number;
    loop?: boolean;
    arrow?: string | null;
    dot?: string | null;
    onPageChange?: (page: number) => unknown;
}
export interface ParseOptions {
    encoding?: string;
}
export type Parts = (CCFiniteTimeAction | readonly CCFiniteTimeAction[])[];
export interface PendingTaskInfo {
    readonly id: number;
    readonly name: string;
    readonly kind: string;
    readonly age: number;
    readonly owners: readonly string[];
    readonly listeners: number;
    readonly parents: readonly {
        readonly id: number;
        readonly name: string;
    }[];
    readonly createdAt: string | undefined;
}
export type Picture = CCNode | string;
export interface PixiNodeOptions {
    size?: CCSize;
    animated?: boolean;
}
export interface PlayOptions extends FadeOptions {
    loop?: boolean;
    volume?: number;
    pitch?: number;
    onEnded?: () => void;
}
export interface PollSource<T, P = void> {
    tick(finish: TaskFinish<T>, progress: (value: P) => void): void;
    cancel?(): void;
}
export class Popup<Answer = void> extends ModalLayer<Answer | undefined> {
    #private;
    readonly closeButton: CCMenuItemSpriteExtra;
    constructor(width: number, height: number, { title, background }?: PopupOptions);
    getTitle(): string;
    setTitle(text: string, font?: string, scale?: number, offset?: number): void;
    setCloseButtonSpr(sprite: CCNode | string, scale?: number): void;
    onClose(): void;
    close(answer?: Answer): void;
    keyBackClicked(): void;
}
export interface PopupOptions {
    title?: string;
    background?: string;
}
export type PressOptions = Partial<Pick<KeyboardEvent, 'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>>;
export class ProgressBar extends CCNode {
    #private;
    readonly label: CCLabelBMFont;
    constructor(options?: ProgressBarOptions);
    getProgress(): number;
    updateProgress(percent: number): void;
    setFillColor(color: ccColor3B): void;
    showProgressLabel(show: boolean): void;
    setPrecision(places: number): void;
    follow<T, P extends FollowedProgress | void>(task: Task<T, P>): Task<T, P>;
    follow<T, P>(task: Task<T, P>, read: (progress: P) => number): Task<T, P>;
    stopFollowing(): void;
}
export interface ProgressBarOptions {
    style?: 'level' | 'solid';
    width?: number;
    height?: number;
    progress?: number;
    fillColor?: ccColor3B;
    showLabel?: boolean;
    precision?: number;
    font?: string;
    background?: string;
    fill?: string;
}
export type ProgressOf<F> = F extends (context: infer C, ...args: never) => unknown ? C extends Pick<WorkerContext<infer P>, 'progress'> ? P : void : never;
export type ProgressTimerType = 'radial' | 'bar';
export type Quality = 'low' | 'medium' | 'high';
export class RadioGroup extends ChoiceGroup {
    constructor(labels: readonly string[], callback?: ChoiceCallback<RadioGroup> | null, options?: RadioGroupOptions);
}
export interface RadioGroupOptions extends MarkOptions {
    selected?: number;
    axis?: Axis;
    gap?: number;
}
export type ResolutionPolicy = 'expand' | 'show-all' | 'fixed-width' | 'fixed-height';
export type Result<T, E = Error> = Ok<T> | Err<E>;
export class ResultMethods {
    isOk(): this is {
        readonly ok: true;
    };
    isErr(): this is {
        readonly ok: false;
    };
    unwrap<T = never>(this: Result<T, unknown>): T;
    unwrapErr<E = never>(this: Result<unknown, E>): E;
    unwrapOr<U, T = never>(this: Result<T, unknown>, fallback: U): T | U;
    map<U, T = never, E = never>(this: Result<T, E>, mapper: (value: T) => U): Result<U, E>;
    mapErr<F, T = never, E = never>(this: Result<T, E>, mapper: (error: E) => F): Result<T, F>;
    andThen<U = never, F = never, T = never, E = never>(this: Result<T, E>, step: (value: T) => Result<U, F>): Result<U, E | F>;
}
export type ResultOf<S> = S extends (...args: never) => infer R ? R : never;
export interface RetryOptions extends TaskOptions {
    attempts?: number;
    delay?: number;
    factor?: number;
    maxDelay?: number;
    shouldRetry?: (error: Error, attempt: number) => boolean;
}
export abstract class RisingEase extends CCActionEase {
}
export type RowAlignment = 'top' | 'center' | 'bottom' | 'nearest';
export class RowLayout extends AxisLayout {
    constructor(settings?: AxisLayoutSettings);
}
export interface RunnableAction<N> {
    getTag(): number;
    step(dt: number): void;
    isDone(): boolean;
}
export class SafeAreaNode extends WindowNode {
    constructor();
}
export class SceneManager {
    private constructor();
    static get(): SceneManager;
    keepAcrossScenes(node: CCNode): void;
    forget(node: CCNode): void;
}
export type ScrollAxis = 'vertical' | 'horizontal';
export class ScrollLayer extends Scroller {
    #private;
    readonly contentLayer: CCNode;
    constructor(viewport: CCSize | CCRect, options?: ScrollLayerOptions | boolean, vertical?: boolean);
}
export interface ScrollLayerOptions extends ScrollOptions {
    axis?: ScrollAxis;
}
export interface ScrollOptions {
    wheel?: boolean;
    overscroll?: boolean;
    onScroll?: (offset: number) => unknown;
}
export class Scrollbar extends CCLayer {
    #private;
    readonly target: Scroller;
    readonly track: CCScale9Sprite;
    readonly thumb: CCScale9Sprite;
    constructor(target: Scroller, { thickness, track, thumb, autoHide }?: ScrollbarOptions);
    setPosition(position: CCPoint): void;
    setPosition(x: number, y: number): void;
    setContentSize(size: CCSize): void;
    setContentSize(width: number, height: number): void;
    ccTouchBegan(touch: CCTouch): boolean;
    ccTouchMoved(touch: CCTouch): void;
    ccTouchEnded(touch: CCTouch): void;
    ccTouchCancelled(touch: CCTouch): void;
    scrollWheel(y: number, x: number): boolean;
}
export interface ScrollbarOptions {
    thickness?: number;
    track?: string;
    thumb?: string;
    autoHide?: boolean;
}
export abstract class Scroller extends CCLayer {
    #private;
    readonly axis: ScrollAxis;
    getScrollOffset(): number;
    getMaxScrollOffset(): number;
    isScrolling(): boolean;
    setScrollCallback(callback: ((offset: number) => unknown) | null): void;
    scrollTo(offset: number, animated?: boolean): void;
    scrollBy(distance: number, animated?: boolean): void;
    scrollToTop(animated?: boolean): void;
    scrollToBottom(animated?: boolean): void;
    scrollIntoView(node: CCNode, animated?: boolean): void;
    setAnchorPoint(anchor: CCPoint): void;
    setAnchorPoint(x: number, y: number): void;
    ccTouchBegan(touch: CCTouch): boolean;
    ccTouchMoved(touch: CCTouch): void;
    ccTouchEnded(touch: CCTouch): void;
    ccTouchCancelled(touch: CCTouch): void;
    scrollWheel(y: number, x: number): boolean;
}
export interface SettleOptions {
    seconds?: number;
    realSeconds?: number;
    ignore?: readonly string[];
}
export type Shared<S> = Narrowed<OneOf<Longest<ListsOf<S>>>, ListsOf<S>>;
export interface SheetAnimationData {
    frames: string[];
    durations?: number[];
    loops: number;
}
export interface SheetFrameData {
    rect: CCRect;
    rotated: boolean;
    offset: CCPoint;
    originalSize: CCSize;
    image: number;
    anchorPoint?: CCPoint;
    capInsets?: CCRect;
    polygon?: {
        vertices: number[];
        textureVertices: number[];
        triangles: number[];
    };
}
export abstract class SideTransition extends CCTransitionScene {
    animate(t: number, inScene: CCScene, outScene: CCScene): void;
}
export class SimpleAudioEngine {
    #private;
    private constructor();
    static get(): SimpleAudioEngine;
    static sharedEngine(): SimpleAudioEngine;
    preload(sources: AssetSource | Iterable<AssetSource>, options?: LoadOptions): Task<LoadedAssets, LoadProgress>;
    preloadEffect(source: AssetSource): Task<LoadedAssets, LoadProgress>;
    preloadBackgroundMusic(source: AssetSource): Task<LoadedAssets, LoadProgress>;
    unloadEffect(name: string): boolean;
    isLoaded(name: string): boolean;
    playEffect(name: string, options?: EffectOptions | boolean): number;
    isEffectPlaying(id: number): boolean;
    pauseEffect(id: number, options?: FadeOptions): void;
    resumeEffect(id: number, options?: FadeOptions): void;
    stopEffect(id: number, options?: FadeOptions): void;
    pauseAllEffects(options?: FadeOptions): void;
    resumeAllEffects(options?: FadeOptions): void;
    stopAllEffects(options?: FadeOptions): void;
    getEffectsVolume(): number;
    setEffectsVolume(volume: number): void;
    areEffectsMuted(): boolean;
    setEffectsMuted(muted: boolean): void;
    playBackgroundMusic(name: string, options?: MusicOptions | boolean): void;
    isBackgroundMusicPlaying(): boolean;
    getBackgroundMusicTime(): number;
    pauseBackgroundMusic(options?: FadeOptions): void;
    resumeBackgroundMusic(options?: FadeOptions): void;
    rewindBackgroundMusic(): void;
    stopBackgroundMusic(options?: FadeOptions): void;
    getBackgroundMusicVolume(): number;
    setBackgroundMusicVolume(volume: number): void;
    isBackgroundMusicMuted(): boolean;
    setBackgroundMusicMuted(muted: boolean): void;
    isLocked(): boolean;
    unlock(): void;
    end(): void;
}
export interface SkinOptions {
    quality?: Quality;
}
export class Slider extends CCNode {
    #private;
    constructor(first?: SliderOptions | SliderCallback | null, second?: SliderOptions);
    getValue(): number;
    setValue(value: number): void;
    getRange(): {
        min: number;
        max: number;
        step: number;
    };
    setRange(min: number, max: number, step?: number): void;
    adjust(steps: number): void;
    setCallback(callback: SliderCallback | null): void;
    setCommitCallback(callback: SliderCallback | null): void;
    isDragging(): boolean;
    isEnabled(): boolean;
    setEnabled(enabled: boolean): void;
    getThumb(): CCSprite;
    setBarVisibility(visible: boolean): void;
}
export type SliderCallback = (value: number, sender: Slider) => unknown;
export interface SliderOptions {
    min?: number;
    max?: number;
    step?: number;
    value?: number;
    onChange?: SliderCallback;
    onCommit?: SliderCallback;
    width?: number;
    groove?: string;
    bar?: string;
    thumb?: string;
    thumbSelected?: string;
}
export class SpacerNode extends CCNode {
    #private;
    constructor(grow?: number);
    getGrow(): number;
    setGrow(grow: number): void;
}
export abstract class SpatialNode {
    #private;
    get view(): Container;
    getPosition(): CCPoint;
    setPosition(position: CCPoint): void;
    setPosition(x: number, y: number): void;
    getPositionX(): number;
    setPositionX(x: number): void;
    getPositionY(): number;
    setPositionY(y: number): void;
    getScale(): number;
    setScale(scaleX: number, scaleY?: number): void;
    getScaleX(): number;
    setScaleX(scale: number): void;
    getScaleY(): number;
    setScaleY(scale: number): void;
    getRotation(): number;
    setRotation(degrees: number): void;
    getRotationX(): number;
    setRotationX(degrees: number): void;
    getRotationY(): number;
    setRotationY(degrees: number): void;
    getSkewX(): number;
    setSkewX(degrees: number): void;
    getSkewY(): number;
    setSkewY(degrees: number): void;
    getAnchorPoint(): CCPoint;
    setAnchorPoint(anchor: CCPoint): void;
    setAnchorPoint(x: number, y: number): void;
    getAnchorPointInPoints(): CCPoint;
    isIgnoreAnchorPointForPosition(): boolean;
    ignoreAnchorPointForPosition(ignore: boolean): void;
    getContentSize(): CCSize;
    setContentSize(size: CCSize): void;
    setContentSize(width: number, height: number): void;
    getContentWidth(): number;
    setContentWidth(width: number): void;
    getContentHeight(): number;
    setContentHeight(height: number): void;
    getScaledContentSize(): CCSize;
    getScaledContentWidth(): number;
    getScaledContentHeight(): number;
    boundingBox(): CCRect;
    nodeToParentTransform(): CCAffineTransform;
    parentToNodeTransform(): CCAffineTransform;
    nodeToWorldTransform(): CCAffineTransform;
    worldToNodeTransform(): CCAffineTransform;
    convertToWorldSpace({ x, y }: CCPoint): CCPoint;
    convertToNodeSpace({ x, y }: CCPoint): CCPoint;
    convertToWorldSpaceAR({ x, y }: CCPoint): CCPoint;
    convertToNodeSpaceAR(point: CCPoint): CCPoint;
    convertTouchToNodeSpace(touch: CCTouch): CCPoint;
    convertTouchToNodeSpaceAR(touch: CCTouch): CCPoint;
    protected onContentSizeChanged(): void;
}
export interface SpriteFrameOptions {
    rotated?: boolean;
    offset?: CCPoint;
    originalSize?: CCSize;
    capInsets?: CCRect;
    anchorPoint?: CCPoint;
}
export interface SpriteSheetData {
    frames: Map<string, SheetFrameData>;
    aliases: Map<string, string>;
    images: string[];
    imageSize?: CCSize;
    animations: Map<string, SheetAnimationData>;
    related: string[];
    scale?: number;
    premultipliedAlpha: boolean;
    warnings: string[];
}
export interface StandardTouchDelegate {
    ccTouchesBegan?(touches: CCTouch[]): void;
    ccTouchesMoved?(touches: CCTouch[]): void;
    ccTouchesEnded?(touches: CCTouch[]): void;
    ccTouchesCancelled?(touches: CCTouch[]): void;
}
export interface SystemFontStyle {
    fontFamily?: string;
    fontWeight?: string | number;
    color?: ccColor3B;
    outline?: number;
}
export class TabBar extends ChoiceGroup {
    constructor(labels: readonly string[], callback?: ChoiceCallback<TabBar> | null, options?: TabBarOptions);
}
export interface TabBarOptions {
    selected?: number;
    tabWidth?: number;
    gap?: number;
    font?: string;
    on?: string;
    off?: string;
}
export const TabBaseColor: {
    readonly Selected: "selected";
    readonly Unselected: "unselected";
    readonly UnselectedDark: "unselected-dark";
};
export type TabBaseColor = (typeof TabBaseColor)[keyof typeof TabBaseColor];
export class TabButtonSprite extends CCNode {
    #private;
    readonly background: CCScale9Sprite;
    readonly label: CCLabelBMFont;
    constructor(caption: string, options?: TabButtonSpriteOptions | TabBaseColor);
    getString(): string;
    setString(caption: string): void;
}
export interface TabButtonSpriteOptions {
    color?: TabBaseColor;
    background?: string;
    font?: string;
    width?: number;
}
export interface TargetedTouchDelegate {
    ccTouchBegan(touch: CCTouch): boolean;
    ccTouchMoved?(touch: CCTouch): void;
    ccTouchEnded?(touch: CCTouch): void;
    ccTouchCancelled?(touch: CCTouch): void;
}
export class Task<out T, out P = void> implements PromiseLike<T>, EventFilter<TaskEvent<T, P>> {
    #private;
    static readonly Cancel: TaskCancel;
    readonly [eventType]: TaskEvent<T, P>;
    private constructor();
    static run<T, P = void>(body: TaskBody<T, P>, name?: Name): Task<Value<T>, P>;
    static runWithCallback<T = void, P = void>(body: TaskCallbackBody<T, P>, name?: Name): Task<T, P>;
    static coroutine<T, P = void>(body: CoroutineBody<T, P>, name?: Name): Task<Value<T>, Exclude<P, TaskWait>>;
    static immediate(): Task<void>;
    static immediate<T, P = void>(value: T, name?: Name): Task<T, P>;
    static failed<T = never, P = never>(error: unknown, name?: Name): Task<T, P>;
    static cancelled<T = never, P = never>(name?: Name): Task<T, P>;
    static null<T = never, P = never>(name?: Name): Task<T, P>;
    static fromPromise<T>(promise: PromiseLike<T>, name?: Name): Task<Value<T>>;
    static fromPoll<T = void, P = void>(source: PollSource<T, P>, name?: Name): Task<T, P>;
    static delay(seconds: number, name?: Name): Task<void>;
    static all<const Tasks extends readonly AnyTask[]>(tasks: Tasks, name?: Name): Task<{
        -readonly [K in keyof Tasks]: ValueOf<Tasks[K]> | null;
    }, TaskCount>;
    static all<T>(tasks: Iterable<Task<T, unknown>>, name?: Name): Task<(T | null)[], TaskCount>;
    static race<X extends AnyTask>(tasks: Iterable<X>, name?: Name): Task<ValueOf<X>>;
    static retry<T, P = void>(start: (attempt: number) => Task<T, P>, options?: string | RetryOptions): Task<T, P>;
    get id(): number;
    get name(): string;
    isPending(): boolean;
    isFinished(): boolean;
    isFailed(): boolean;
    isCancelled(): boolean;
    isNull(): boolean;
    getFinishedValue(): T | undefined;
    getResult(): Result<T> | undefined;
    cancel(): void;
    shallowCancel(): void;
    cancelOn(signal: AbortSignal): this;
    map<U, Q = P>(onResult: (value: T) => U, onProgress?: (progress: P) => Q, onCancelled?: () => unknown, name?: string): Task<Value<U>, Q>;
    chain<X extends AnyTask>(next: (value: T) => X, name?: string): Task<ValueOf<X>, X extends Task<unknown, infer Q> ? Q : never>;
    onFinish<R>(callback: (result: Result<T>) => R, name?: string): Task<Flat<R>, P | FlatProgress<R>>;
    onSuccess<R>(callback: (value: T) => R, name?: string): Task<Flat<R>, P | FlatProgress<R>>;
    onFail<R>(callback: (error: Error) => R, name?: string): Task<T | Flat<R>, P | FlatProgress<R>>;
    onCancel<R>(callback: () => R, name?: string): Task<T | Flat<R>, P | FlatProgress<R>>;
    timeout(seconds: number, name?: string): Task<T, P>;
    listen(...args: ListenArguments<T, P>): () => void;
    then<A = T, B = never>(onFulfilled?: ((value: T) => A | PromiseLike<A>) | null, onRejected?: ((error: Error) => B | PromiseLike<B>) | null): Promise<A | B>;
    [Symbol.iterator](): Generator<TaskWait, T, unknown>;
}
export type TaskBody<T, P = void> = (progress: (value: P) => void, hasBeenCancelled: () => boolean, signal: AbortSignal) => T | TaskCancel | PromiseLike<T | TaskCancel>;
export type TaskCallbackBody<T, P = void> = (finish: TaskFinish<T>, progress: (value: P) => void, hasBeenCancelled: () => boolean, signal: AbortSignal) => unknown;
export type TaskCancel = typeof CANCEL;
export class TaskCancelledError extends CocopixError<'task-cancelled'> {
    name: string;
    constructor(taskName: string);
}
export interface TaskCount {
    readonly done: number;
    readonly total: number;
}
export type TaskEvent<T, P = void> = TaskEventOf<'finished', T, undefined, undefined> | TaskEventOf<'progress', undefined, P, undefined> | TaskEventOf<'failed', undefined, undefined, Error> | TaskEventOf<'cancelled', undefined, undefined, undefined>;
export interface TaskEventOf<Kind extends string, T, P, E> {
    readonly kind: Kind;
    getValue(): T;
    getProgress(): P;
    getError(): E;
    isCancelled(): Kind extends 'cancelled' ? true : false;
    cancel(): void;
}
export interface TaskFinish<T> {
    (value: T | TaskCancel): void;
    readonly fail: (error: unknown) => void;
}
export interface TaskListener<T, P = void> {
    onResult?: (value: T) => unknown;
    onProgress?: (progress: P) => unknown;
    onCancelled?: () => unknown;
    onFailed?: (error: Error) => unknown;
}
export interface TaskOptions {
    name?: string;
    scheduler?: TaskScheduler;
}
export interface TaskOwner {
    isRunning(): boolean;
}
export class TaskScheduler {
    #private;
    debug: boolean;
    constructor({ budget }?: TaskSchedulerOptions);
    static get(): TaskScheduler;
    get budget(): number;
    set budget(milliseconds: number);
    poll(dt?: number): void;
    isIdle(): boolean;
    getPendingTasks(): PendingTaskInfo[];
}
export interface TaskSchedulerOptions {
    budget?: number;
}
export interface TaskSelector<Key, Args extends unknown[], R> {
    (key: Key, ...args: Args): R;
    readonly pick: (key: Key) => (...args: Args) => R;
}
export interface TaskWait {
    readonly [waits]: true;
}
export class TestDriver {
    #private;
    readonly director: CCDirector;
    show<T extends CCNode>(node: T): T;
    step(frames?: number): void;
    advance(seconds: number): void;
    settle({ seconds, realSeconds, ignore }?: SettleOptions): Promise<void>;
    resize(width: number, height: number): void;
    findAll<T extends CCNode>(type: NodeClass<T>, query?: NodeQuery): T[];
    findAll(query: NodeQuery): CCNode[];
    find<T extends CCNode>(type: NodeClass<T>, query?: NodeQuery): T;
    find(query: NodeQuery): CCNode;
    texts(): string[];
    focused(): CCNode | null;
    tap(target: TestTarget): void;
    drag(target: TestTarget, by: CCPoint, seconds?: number): void;
    wheel(target: TestTarget, y: number, x?: number): void;
    type(target: CCNode | NodeQuery, text: string, { replace }?: {
        replace?: boolean;
    }): void;
    press(key: string, options?: PressOptions): void;
    destroy(): void;
}
export interface TestDriverOptions extends Pick<DirectorOptions, 'designSize' | 'policy' | 'quality'> {
    root?: string;
    size?: CCSize;
    skin?: boolean;
}
export type TestTarget = CCNode | NodeQuery | CCPoint;
export type TextAlignment = 'left' | 'center' | 'right';
export class TextArea extends CCNode {
    #private;
    constructor(text: string, options?: TextAreaOptions | string, scale?: number, width?: number);
    getString(): string;
    getPlainString(): string;
    setString(text: string): void;
    getWidth(): number;
    setWidth(width: number): void;
    getAlignment(): TextAlignment;
    setAlignment(alignment: TextAlignment): void;
}
export interface TextAreaOptions {
    font?: string;
    scale?: number;
    width?: number;
    alignment?: TextAlignment;
    lineHeight?: number;
    plain?: boolean;
}
export type TextFilter = string | ((character: string) => boolean);
export class TextInput extends CCNode {
    #private;
    readonly background: CCScale9Sprite;
    constructor(width: number, placeholder?: string, fontOrOptions?: string | TextInputOptions);
    getString(): string;
    setString(text: string, triggerCallback?: boolean): void;
    setCallback(callback: ((text: string) => unknown) | null): void;
    setSubmitCallback(callback: ((text: string) => unknown) | null): void;
    setFocusCallback(callback: ((isFocused: boolean) => unknown) | null): void;
    getPlaceholder(): string;
    setPlaceholder(placeholder: string): void;
    getLabel(): string;
    setLabel(caption: string): void;
    setFilter(filter: TextFilter | null): void;
    setCommonFilter(filter: CommonFilter): void;
    getMaxCharCount(): number;
    setMaxCharCount(count: number): void;
    isPasswordMode(): boolean;
    setPasswordMode(enabled: boolean): void;
    setKeyboardHints(hints: KeyboardHints): void;
    getTextAlign(): TextAlignment;
    setTextAlign(alignment: TextAlignment): void;
    setWidth(width: number): void;
    hideBG(): void;
    isEnabled(): boolean;
    setEnabled(enabled: boolean): void;
    isFocused(): boolean;
    focus(): void;
    defocus(): void;
    getSelection(): {
        start: number;
        end: number;
    };
    setSelection(start: number, end?: number): void;
    selectAll(): void;
}
export interface TextInputOptions extends KeyboardHints {
    text?: string;
    font?: string;
    textScale?: number;
    background?: string | null;
    label?: string;
    labelFont?: string;
    alignment?: TextAlignment;
    filter?: TextFilter;
    commonFilter?: CommonFilter;
    maxCharCount?: number;
    password?: boolean;
    enabled?: boolean;
    keepFocusOnSubmit?: boolean;
    onChange?: (text: string) => unknown;
    onSubmit?: (text: string) => unknown;
    onFocus?: (isFocused: boolean) => unknown;
}
export interface Theme {
    titleFont: string;
    buttonFont: string;
    labelFont: string;
    bodyFont: string;
    buttonBackground: string;
    alertBackground: string;
    popupBackground: string;
    plainBackground: string;
    closeButton: string;
    circleBase: string;
    tabBase: string;
    checkOn: string;
    checkOff: string;
    radioOn: string;
    radioOff: string;
    pageArrow: string;
    pageDot: string;
    sliderBar: string;
    sliderGroove: string;
    sliderThumb: string;
    sliderThumbSelected: string;
    progressBar: string;
    spinner: string;
    successIcon: string;
    warningIcon: string;
    errorIcon: string;
    infoIcon: string;
    focusRing: string;
    buttonSound: string | null;
    popupOpenSound: string | null;
    popupCloseSound: string | null;
}
export type TimerCallback = (dt: number) => unknown;
export type ToggleCallback<Sender = CCMenuItemToggler> = (isOn: boolean, sender: Sender) => unknown;
export type TouchMode = 'one-by-one' | 'all-at-once';
export abstract class TreeNode<N extends TreeNode<N>> extends VisualNode {
    #private;
    getParent(): N | null;
    getChildren(): N[];
    getChildrenCount(): number;
    hasAncestor(ancestor: N): boolean;
    addChild(child: N, zOrder?: number, tag?: number): void;
    insertBefore(child: N, sibling: N | null): void;
    insertAfter(child: N, sibling: N | null): void;
    removeChild(child: N | null, cleanup?: boolean): void;
    removeChildByTag(tag: number, cleanup?: boolean): void;
    removeChildByID(id: string, cleanup?: boolean): void;
    removeAllChildren(cleanup?: boolean): void;
    removeAllChildrenWithCleanup(cleanup: boolean): void;
    removeFromParent(cleanup?: boolean): void;
    removeFromParentAndCleanup(cleanup: boolean): void;
    getZOrder(): number;
    setZOrder(zOrder: number): void;
    reorderChild(child: N, zOrder: number): void;
    sortAllChildren(): void;
    swapChildIndices(first: N, second: N): void;
    getTag(): number;
    setTag(tag: number): void;
    getID(): string;
    setID(id: string): void;
    getChildByTag<T extends N = N>(tag: number): T | null;
    getChildByID<T extends N = N>(id: string): T | null;
    getChildByIDRecursive<T extends N = N>(id: string): T | null;
    getChildByType<T extends N>(type: abstract new (...args: never[]) => T, index?: number): T | null;
    querySelector<T extends N = N>(query: string): T | null;
    isRunning(): boolean;
    onEnter(): void;
    onEnterTransitionDidFinish(): void;
    onExitTransitionDidStart(): void;
    onExit(): void;
    cleanup(): void;
    toString(): string;
}
export type Untyped = Record<string, (context: WorkerContext<unknown>, ...args: unknown[]) => unknown>;
export type Value<T> = Exclude<T, TaskCancel>;
export type ValueOf<X> = X extends Task<infer T, unknown> ? T : never;
export type ValueOf_2<F> = F extends (...args: never) => infer R ? Exclude<Awaited<R>, TaskCancel> : never;
export type VerticalTextAlignment = 'top' | 'center' | 'bottom';
export abstract class VisualNode extends SpatialNode {
    isVisible(): boolean;
    setVisible(visible: boolean): void;
    getOpacity(): number;
    setOpacity(opacity: number): void;
    getDisplayedOpacity(): number;
    getColor(): ccColor3B;
    setColor(color: ccColor3B): void;
    setColor(r: number, g: number, b: number): void;
    getDisplayedColor(): ccColor3B;
    isCascadeOpacityEnabled(): boolean;
    setCascadeOpacityEnabled(enabled: boolean): void;
    isCascadeColorEnabled(): boolean;
    setCascadeColorEnabled(enabled: boolean): void;
}
export abstract class WindowNode extends CCNode {
    #private;
    constructor();
    setContentSize(size: CCSize): void;
    setContentSize(width: number, height: number): void;
}
export interface WorkerContext<P = void> {
    readonly progress: (value: P) => void;
    readonly hasBeenCancelled: () => boolean;
    readonly signal: AbortSignal;
}
export class WorkerPool<Functions extends object = Untyped> {
    #private;
    readonly size: number;
    constructor(createWorker: () => Worker, { size, startTimeout, scheduler }?: WorkerPoolOptions);
    run<Name extends keyof Functions & string>(name: Name, ...args: ArgumentsOf<Functions[Name]>): Task<ValueOf_2<Functions[Name]>, ProgressOf<Functions[Name]>>;
    destroy(): void;
}
export interface WorkerPoolOptions {
    size?: number;
    startTimeout?: number;
    scheduler?: TaskScheduler;
}
export interface ccBezierConfig {
    controlPoint_1: CCPoint;
    controlPoint_2: CCPoint;
    endPosition: CCPoint;
}
export interface ccColor3B {
    r: number;
    g: number;
    b: number;
}
export interface ccColor4B extends ccColor3B {
    a: number;
}
export function ccc3(r: number, g: number, b: number): ccColor3B;
export function ccc4(r: number, g: number, b: number, a: number): ccColor4B;
export function ccp(x: number, y: number): CCPoint;
export function createQuickPopup(title: string, text: string, button1: string, button2: string | null, callback?: (alert: FLAlertLayer, isSecond: boolean) => unknown, options?: Omit<AlertOptions, 'onAnswer'>): FLAlertLayer;
export function createTestDriver(options?: TestDriverOptions): Promise<TestDriver>;
export function escapeMarkdown(text: string): string;
export function escapeTags(text: string): string;
export const eventType: unique symbol;
export function expose<Functions extends Record<keyof Functions, (context: WorkerContext<unknown>, ...args: never) => unknown>>(functions: Functions): Functions;
export function getTheme(): Readonly<Theme>;
export function limitNodeSize(node: CCNode, size: {
    width: number;
    height: number;
}, maxScale?: number, minScale?: number): void;
export function loadAssets(sources: AssetSource | Iterable<AssetSource>, options?: LoadOptions): Task<LoadedAssets, LoadProgress>;
export function loadDefaultSkin({ quality }?: SkinOptions): Task<void, LoadProgress>;
export function loadDefaultSounds(): Task<void, LoadProgress>;
export function makeTaskSelector<Cases extends Record<keyof Cases, AnyStep>, Fallback extends AnyStep>(cases: Cases, fallback: Fallback): TaskSelector<PropertyKey, Shared<Cases[keyof Cases] | Fallback>, ResultOf<Cases[keyof Cases] | Fallback>>;
export function makeTaskSelector<Cases extends Record<keyof Cases, AnyStep>>(cases: Cases): TaskSelector<keyof Cases, Shared<Cases[keyof Cases]>, ResultOf<Cases[keyof Cases]>>;
export function makeTaskSequence<Steps extends [
    AnyStep,
    ...AnyStep[]
]>(...steps: Steps): (...args: Shared<Steps[number]>) => LastResult<Steps>;
export function makeTaskSequence<Args extends unknown[], R>(...steps: ((...args: Args) => R)[]): (...args: Args) => R | undefined;
export function openInspector(): Inspector;
export function parseBitmapFont(bytes: Uint8Array | ArrayBuffer, fileName?: string, options?: ParseOptions): BitmapFontData;
export function parseSpriteSheet(bytes: Uint8Array | ArrayBuffer, fileName?: string, options?: ParseOptions): SpriteSheetData;
export function rectContainsPoint(rect: CCRect, { x, y }: CCPoint): boolean;
export function rectIntersectsRect(a: CCRect, b: CCRect): boolean;
export function setAssetDefaults(options: LoadOptions): void;
export function setErrorHandler(next: ErrorHandler | null): ErrorHandler | null;
export function setTheme(changes: Partial<Theme> | null): void;
export function transfer<T extends object>(value: T, transferables: readonly Transferable[]): T;
export function unloadAssets(names: string | Iterable<string>): boolean;
export const waits: unique symbol;
}

declare module 'released:cocopix' {
export {
    Anchor,
    AnchorLayout,
    AnchorLayoutOptions,
    AssetError,
    Axis,
    AxisAlignment,
    AxisLayout,
    AxisLayoutOptions,
    Button,
    ButtonSprite,
    CCAction,
    CCActionEase,
    CCActionInstant,
    CCActionInterval,
    CCActionTween,
    CCAnimate,
    CCAnimation,
    CCAnimationCache,
    CCBezierBy,
    CCBezierTo,
    CCBlink,
    CCCallFunc,
    CCCallFuncN,
    CCCallFuncND,
    CCCallFuncO,
    CCClippingNode,
    CCClippingRectangleNode,
    CCDelayTime,
    CCDirector,
    CCDrawNode,
    CCEaseBackIn,
    CCEaseBackInOut,
    CCEaseBackOut,
    CCEaseBounceIn,
    CCEaseBounceInOut,
    CCEaseBounceOut,
    CCEaseCustom,
    CCEaseElastic,
    CCEaseElasticIn,
    CCEaseElasticInOut,
    CCEaseElasticOut,
    CCEaseExponentialIn,
    CCEaseExponentialInOut,
    CCEaseExponentialOut,
    CCEaseIn,
    CCEaseInOut,
    CCEaseOut,
    CCEaseRateAction,
    CCEaseSineIn,
    CCEaseSineInOut,
    CCEaseSineOut,
    CCFadeIn,
    CCFadeOut,
    CCFadeTo,
    CCFiniteTimeAction,
    CCFlipX,
    CCFlipY,
    CCFollow,
    CCHide,
    CCJumpBy,
    CCJumpTo,
    CCLabelBMFont,
    CCLabelTTF,
    CCLayer,
    CCLayerColor,
    CCLayerGradient,
    CCMenu,
    CCMenuItem,
    CCMenuItemLabel,
    CCMenuItemSprite,
    CCMenuItemSpriteExtra,
    CCMenuItemToggler,
    CCMoveBy,
    CCMoveTo,
    CCNode,
    CCPixiNode,
    CCPlace,
    CCProgressFromTo,
    CCProgressTimer,
    CCProgressTo,
    CCRemoveSelf,
    CCRepeat,
    CCRepeatForever,
    CCReverseTime,
    CCRotateBy,
    CCRotateTo,
    CCScale9Sprite,
    CCScaleBy,
    CCScaleTo,
    CCScene,
    CCSequence,
    CCShow,
    CCSkewBy,
    CCSkewTo,
    CCSpawn,
    CCSpeed,
    CCSprite,
    CCSpriteFrame,
    CCSpriteFrameCache,
    CCTargetedAction,
    CCTexture2D,
    CCTextureCache,
    CCTintBy,
    CCTintTo,
    CCToggleVisibility,
    CCTransitionCrossFade,
    CCTransitionFade,
    CCTransitionMoveInB,
    CCTransitionMoveInL,
    CCTransitionMoveInR,
    CCTransitionMoveInT,
    CCTransitionScene,
    CCTransitionSlideInB,
    CCTransitionSlideInL,
    CCTransitionSlideInR,
    CCTransitionSlideInT,
    CheckBox,
    CircleBaseColor,
    CircleButtonSprite,
    CocopixError,
    ColumnLayout,
    CommonFilter,
    CopySizeLayout,
    Err,
    EventChannel,
    EventListener,
    FLAlertLayer,
    GameObject,
    Layout,
    LazySprite,
    ListView,
    ListenerResult,
    LoadingSpinner,
    MDPopup,
    MDTextArea,
    Notification,
    NotificationIcon,
    Ok,
    PagedLayer,
    Popup,
    ProgressBar,
    RadioGroup,
    RowLayout,
    SafeAreaNode,
    SceneManager,
    ScrollLayer,
    Scrollbar,
    Scroller,
    Slider,
    SpacerNode,
    TabBar,
    TabBaseColor,
    TabButtonSprite,
    Task,
    TaskCancelledError,
    TaskScheduler,
    TextArea,
    TextInput,
    ccc3,
    ccc4,
    ccp,
    createQuickPopup,
    escapeMarkdown,
    escapeTags,
    getTheme,
    limitNodeSize,
    loadAssets,
    makeTaskSelector,
    makeTaskSequence,
    rectContainsPoint,
    rectIntersectsRect,
    setAssetDefaults,
    setErrorHandler,
    setTheme,
    type AlertOptions,
    type AssetDescription,
    type AssetErrorCode,
    type AssetImageSource,
    type AssetSource,
    type AxisChildSettings,
    type AxisLayoutSettings,
    type BlendMode,
    type ButtonSpriteOptions,
    type CCAffineTransform,
    type CCAnimationFrame,
    type CCPoint,
    type CCRect,
    type CCScheduler,
    type CCSize,
    type CCTouch,
    type CCTouchDispatcher,
    type CheckBoxOptions,
    type ChoiceCallback,
    type CircleButtonSpriteOptions,
    type CoroutineBody,
    type DirectorOptions,
    type ErrorHandler,
    type EventFilter,
    type FollowTexts,
    type FollowedProgress,
    type FontFallback,
    type FrameSource,
    type KeyDetails,
    type KeyboardHints,
    type LazySpriteOptions,
    type LinkCallback,
    type ListViewOptions,
    type ListenArguments,
    type LoadOptions,
    type LoadProgress,
    type LoadedAssets,
    type LoadingSpinnerOptions,
    type MDPopupOptions,
    type MDTextAreaOptions,
    type MenuCallback,
    type NotificationOptions,
    type PagedLayerOptions,
    type PendingTaskInfo,
    type PixiNodeOptions,
    type PollSource,
    type PopupOptions,
    type ProgressBarOptions,
    type ProgressTimerType,
    type Quality,
    type RadioGroupOptions,
    type ResolutionPolicy,
    type Result,
    type RetryOptions,
    type RowAlignment,
    type ScrollAxis,
    type ScrollLayerOptions,
    type ScrollOptions,
    type ScrollbarOptions,
    type SliderCallback,
    type SliderOptions,
    type SpriteFrameOptions,
    type StandardTouchDelegate,
    type SystemFontStyle,
    type TabBarOptions,
    type TabButtonSpriteOptions,
    type TargetedTouchDelegate,
    type TaskBody,
    type TaskCallbackBody,
    type TaskCancel,
    type TaskCount,
    type TaskEvent,
    type TaskFinish,
    type TaskListener,
    type TaskOptions,
    type TaskOwner,
    type TaskSchedulerOptions,
    type TaskSelector,
    type TaskWait,
    type TextAlignment,
    type TextAreaOptions,
    type TextFilter,
    type TextInputOptions,
    type Theme,
    type TimerCallback,
    type ToggleCallback,
    type TouchMode,
    type VerticalTextAlignment,
    type ccBezierConfig,
    type ccColor3B,
    type ccColor4B,
    unloadAssets,
} from 'released';
}

declare module 'released:cocopix/tasks' {
export {
    CocopixError,
    Err,
    EventChannel,
    EventListener,
    ListenerResult,
    Ok,
    Task,
    TaskCancelledError,
    TaskScheduler,
    makeTaskSelector,
    makeTaskSequence,
    setErrorHandler,
    type CoroutineBody,
    type ErrorHandler,
    type EventFilter,
    type ListenArguments,
    type PendingTaskInfo,
    type PollSource,
    type Result,
    type RetryOptions,
    type TaskBody,
    type TaskCallbackBody,
    type TaskCancel,
    type TaskCount,
    type TaskEvent,
    type TaskFinish,
    type TaskListener,
    type TaskOptions,
    type TaskOwner,
    type TaskSchedulerOptions,
    type TaskSelector,
    type TaskWait,
} from 'released';
}

declare module 'released:cocopix/worker' {
export {
    WorkerPool,
    expose,
    transfer,
    type WorkerContext,
    type WorkerPoolOptions,
} from 'released';
}

declare module 'released:cocopix/formats' {
export {
    FormatError,
    parseBitmapFont,
    parseSpriteSheet,
    type BitmapFontData,
    type FormatErrorCode,
    type GlyphData,
    type ParseOptions,
    type SheetAnimationData,
    type SheetFrameData,
    type SpriteSheetData,
} from 'released';
}

declare module 'released:cocopix/skin' {
export {
    loadDefaultSkin,
    type SkinOptions,
} from 'released';
}

declare module 'released:cocopix/audio' {
export {
    SimpleAudioEngine,
    loadDefaultSounds,
    type EffectOptions,
    type FadeOptions,
    type MusicOptions,
    type PlayOptions,
} from 'released';
}

declare module 'released:cocopix/devtools' {
export {
    openInspector,
    type Inspector,
} from 'released';
}

declare module 'released:cocopix/testing' {
export {
    createTestDriver,
    type NodeQuery,
    type PressOptions,
    type SettleOptions,
    type TestDriver,
    type TestDriverOptions,
    type TestTarget,
} from 'released';
}
