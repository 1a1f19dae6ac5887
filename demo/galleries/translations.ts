import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-700-normal.woff2?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-700-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-700-normal.woff2?url';
import japanese from '@fontsource/kosugi-maru/files/kosugi-maru-japanese-400-normal.woff2?url';
import thai from '@fontsource/noto-sans-thai/files/noto-sans-thai-thai-700-normal.woff2?url';
import type { Direction } from 'cocopix';

export interface Translation {
  code: string;
  direction: Direction;
  /** The font file for its letters, unless they are Latin. */
  font?: string;
  title: string;
  story: string;
  music: string;
  name: string;
  hint: string;
  start: string;
}

export const translations: Record<string, Translation> = {
  German: {
    code: 'DE',
    direction: 'ltr',
    title: 'Die Drachenhöhle (Stufe 12)',
    story:
      'Sammle <cy>250 Münzen</c>, bevor die Zeit abläuft! Im Spieler-gegen-Spieler-Modus zählt jeder Sprung doppelt.',
    music: 'Hintergrundmusik',
    name: 'Dein Name',
    hint: 'Tipp: Halte die Taste gedrückt, um höher zu springen und versteckte Wege zu finden.',
    start: 'Spiel starten',
  },
  Arabic: {
    code: 'AR',
    direction: 'rtl',
    font: arabic,
    title: 'كهف التنين (المرحلة 12)',
    story: 'اجمع <cy>250 عملة</c> قبل أن ينتهي الوقت! في وضع PvP تُحسب كل قفزة مرتين.',
    music: 'الموسيقى',
    name: 'اسمك',
    hint: 'نصيحة: اضغط مطولًا على الزر لتقفز أعلى وتعثر على الطرق المخفية في كل مرحلة.',
    start: 'ابدأ اللعب',
  },
  Hebrew: {
    code: 'HE',
    direction: 'rtl',
    font: hebrew,
    title: 'מערת הדרקון (שלב 12)',
    story: 'אספו <cy>250 מטבעות</c> לפני שהזמן נגמר! במצב PvP כל קפיצה נספרת פעמיים.',
    music: 'מוזיקה',
    name: 'השם שלך',
    hint: 'טיפ: החזיקו את הכפתור לחוץ כדי לקפוץ גבוה יותר ולמצוא שבילים נסתרים בכל שלב.',
    start: 'התחלת משחק',
  },
  Thai: {
    code: 'TH',
    direction: 'ltr',
    font: thai,
    title: 'ถ้ำมังกร (ด่าน 12)',
    story: 'เก็บ<cy>เหรียญให้ครบ 250 เหรียญ</c>ก่อนหมดเวลา ในโหมด PvP การกระโดดทุกครั้งจะนับเป็นสองเท่า',
    music: 'เพลงประกอบ',
    name: 'ชื่อของคุณ',
    hint: 'เคล็ดลับ: กดปุ่มค้างไว้เพื่อกระโดดให้สูงขึ้นและค้นหาเส้นทางลับที่ซ่อนอยู่ในแต่ละด่าน',
    start: 'เริ่มเกม',
  },
  Hindi: {
    code: 'HI',
    direction: 'ltr',
    font: devanagari,
    title: 'ड्रैगन की गुफ़ा (स्तर 12)',
    story: 'समय समाप्त होने से पहले <cy>250 सिक्के</c> इकट्ठा करें! PvP मोड में हर छलाँग दो बार गिनी जाती है।',
    music: 'संगीत',
    name: 'आपका नाम',
    hint: 'सुझाव: ऊँची छलाँग लगाने और हर स्तर में छिपे हुए रास्ते खोजने के लिए बटन दबाए रखें।',
    start: 'खेल शुरू करें',
  },
  Japanese: {
    code: 'JA',
    direction: 'ltr',
    font: japanese,
    title: 'ドラゴンの洞くつ（ステージ12）',
    story: '時間切れになる前に<cy>コインを250枚</c>集めよう！PvPモードでは、ジャンプがすべて2回分になります。',
    music: '音楽',
    name: 'なまえ',
    hint: 'ヒント：ボタンを長押しすると高くジャンプでき、かくれた道が見つかります。',
    start: 'ゲーム開始',
  },
};
