// Generated from grammar/*.ne and grammar/lexemes.ts by `npm run generate`. Do not edit.

export const KEYWORDS: readonly string[] = ["do","if","in","or","END","and","def","end","for","nil","not","case","else","next","redo","self","then","true","when","BEGIN","alias","begin","break","class","elsif","false","retry","super","undef","until","while","yield","ensure","module","rescue","return","unless","__FILE__","__LINE__","defined?","__ENCODING__"];

/** They end a part of a construct. */
export const CLOSING_WORDS: readonly string[] = ["end","do","then","elsif","else","when","in","ensure","rescue"];

/** They can follow a whole expression. */
export const FOLLOWING_WORDS: readonly string[] = ["end","do","then","elsif","else","when","in","ensure","rescue","and","or","if","unless","while","until"];
