// Text to show a font with, until the user types some.

/** @type {Record<string, string>} */
const samples = {
  Deva: "हिन्दी क्षेत्र में धार्मिक प्रेम",
  Beng: "বাংলা শিক্ষা সূর্য প্রকৃতি",
  Guru: "ਪੰਜਾਬੀ ਪ੍ਰੇਮ ਪੜ੍ਹਨਾ ਸਿੱਖਿਆ",
  Gujr: "ગુજરાતી ક્ષેત્ર ધાર્મિક પ્રેમ",
  Orya: "ଓଡ଼ିଆ ସ୍ୱର୍ଣ୍ଣ କୌତୁକ",
  Taml: "தமிழ் மொழி குழந்தை லக்ஷ்மி",
  Telu: "తెలుగు స్త్రీ సూర్యుడు క్షేత్రం",
  Knda: "ಕನ್ನಡ ಲಿಪಿ ಸ್ತ್ರೀ ಸೂರ್ಯ",
  Mlym: "മലയാളം പ്രേമം കുട്ടികൾ ശാസ്ത്രം",
  Sinh: "සිංහල ශ්\u200dරී ලංකාව විද්\u200dයාව",
};

/**
 * The text itself, if it is the user's or suits the font.
 * @param {string} text
 * @param {string[]} scripts The font's.
 * @param {string[]} examples Further texts that are not the user's.
 */
export function textFor(text, scripts, examples) {
  const typed = text !== "" && ![...Object.values(samples), ...examples].includes(text);
  const suits = scripts.some((script) => new RegExp(`\\p{Script=${script}}`, "u").test(text));
  return typed || suits ? text : (samples[scripts[0]] ?? text);
}
