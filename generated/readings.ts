// Generated from grammar/readings.ts by `npm run generate`. Do not edit.

import * as handlers from '../src/lexer/handlers.js';
import type { Handler } from '../src/lexer/lexer.js';
import * as messages from './messages.js';

/** For each lexeme, an index into OUTCOMES by mode and spacing. Lexeme 0 is a byte that starts none. */
export const READING_ROWS: readonly string[] = `\
###$##~~#$~~#%~~#&~~#'~~#(~~#)~~#*~~#+~~#,~~#-~~#.~~#/~~#0~~#1~~#2~~#3~~#4~~#5~~#6~~#7~~#8~~#9~~#:~~#;~~#<~~#=~~#>~~#?~~#@~~#A~~#B~~#C~~#D~~#E~~#F~~#G~~#H~~#I~~#J~~#K~~#L~~#M~~#N~~#O~~#P~~#Q~~#R~~#S~~#T~~#U~~#V~~#W~~#X~~#Y~~#Z~~#[~~#\\~~#]~~#^~~
#$#%#S#&#T#&#U#&#V#&#W#&#X#&#Y#&#Z#&#[#'#\\#'#]#'#^#'
#%#(#S#)#T#)#U#)#V#)#W#)#X#)#Y#)#Z#)
#$#*#S#+#T#+#U#+#V#+#W#+#X#+#Y#+#Z#+#[#,#\\#,#]#,#^#,
#$#.###-#$#-#%#-#&#-#C#/#D#/#E#/#F#/#G#/#H#/#I#/#J#/#K#/#L#/#M#/#N#/#O#/#P#/#Q#/#R#/#S#0#T#0#U#0#V#0#W#0#X#0#Y#0#Z#0
#'#1#S#2#T#2#U#2#V#2#W#2#X#2#Y#2#Z#2
#'#3#S#4#T#4#U#4#V#4#W#4#X#4#Y#4#Z#4
#'#5#S#6#T#6#U#6#V#6#W#6#X#6#Y#6#Z#6
#'#7#S#8#T#8#U#8#V#8#W#8#X#8#Y#8#Z#8
#'#9#S#:#T#:#U#:#V#:#W#:#X#:#Y#:#Z#:
#'#;#S#<#T#<#U#<#V#<#W#<#X#<#Y#<#Z#<
#'#=#S#>#T#>#U#>#V#>#W#>#X#>#Y#>#Z#>
#'#?#S#@#T#@#U#@#V#@#W#@#X#@#Y#@#Z#@
#'#A#S#B#T#B#U#B#V#B#W#B#X#B#Y#B#Z#B
#$#C#S#D#T#D#U#D#V#D#W#D#X#D#Y#D#Z#D#[#E#\\#E#]#E#^#E
#'#F#S#G#T#G#U#G#V#G#W#G#X#G#Y#G#Z#G
#'#H#S#I#T#I#U#I#V#I#W#I#X#I#Y#I#Z#I
#'#J#S#K#T#K#U#K#V#K#W#K#X#K#Y#K#Z#K
#'#L#S#M#T#M#U#M#V#M#W#M#X#M#Y#M#Z#M
#'#N#S#O#T#O#U#O#V#O#W#O#X#O#Y#O#Z#O
#'#P#S#Q#T#Q#U#Q#V#Q#W#Q#X#Q#Y#Q#Z#Q
#'#R#S#S#T#S#U#S#V#S#W#S#X#S#Y#S#Z#S
#'#U###T#$#T#%#T#&#T#'#T#(#T#)#T#*#T#+#T#,#T#-#T#.#T#3#V#4#V#5#V#6#V#7#T#8#T#9#T#:#T#S#W#T#W#U#W#V#W#W#W#X#W#Y#W#Z#W
#'#X#S#Y#T#Y#U#Y#V#Y#W#Y#X#Y#Y#Y#Z#Y
#'#Z#S#[#T#[#U#[#V#[#W#[#X#[#Y#[#Z#[
#'#\\#S#]#T#]#U#]#V#]#W#]#X#]#Y#]#Z#]
#'#^#S#_#T#_#U#_#V#_#W#_#X#_#Y#_#Z#_
#'#\`#S#a#T#a#U#a#V#a#W#a#X#a#Y#a#Z#a
#'#b#S#c#T#c#U#c#V#c#W#c#X#c#Y#c#Z#c
#'#d#S#e#T#e#U#e#V#e#W#e#X#e#Y#e#Z#e
#'#g###f#$#f#%#f#&#f#'#f#(#f#)#f#*#f#+#f#,#f#-#f#.#f#3#h#4#h#5#h#6#h#7#f#8#f#9#f#:#f#S#i#T#i#U#i#V#i#W#i#X#i#Y#i#Z#i
#'#j#S#k#T#k#U#k#V#k#W#k#X#k#Y#k#Z#k
#'#l#S#m#T#m#U#m#V#m#W#m#X#m#Y#m#Z#m
#'#n#S#o#T#o#U#o#V#o#W#o#X#o#Y#o#Z#o
#'#p#S#q#T#q#U#q#V#q#W#q#X#q#Y#q#Z#q
#'#r#S#s#T#s#U#s#V#s#W#s#X#s#Y#s#Z#s
#'#t#S#u#T#u#U#u#V#u#W#u#X#u#Y#u#Z#u
#'#v#S#w#T#w#U#w#V#w#W#w#X#w#Y#w#Z#w
#'#y###x#$#x#%#x#&#x#'#x#(#x#)#x#*#x#+#x#,#x#-#x#.#x#3#z#4#z#5#z#6#z#7#x#8#x#9#x#:#x#S#{#T#{#U#{#V#{#W#{#X#{#Y#{#Z#{
#'#}###|#$#|#%#|#&#|#'#|#(#|#)#|#*#|#+#|#,#|#-#|#.#|#3#~#4#~#5#~#6#~#7#|#8#|#9#|#:#|#S$##T$##U$##V$##W$##X$##Y$##Z$#
#'$$#S$%#T$%#U$%#V$%#W$%#X$%#Y$%#Z$%
#'$'##$&#$$&#%$&#&$&#'$&#($&#)$&#*$&#+$&#,$&#-$&#.$&#3$(#4$(#5$(#6$(#7$&#8$&#9$&#:$&#S$)#T$)#U$)#V$)#W$)#X$)#Y$)#Z$)
#'$*#S$+#T$+#U$+#V$+#W$+#X$+#Y$+#Z$+
#$$,#;$-#<$.#=$-#>$-#?$-#@$.#A$-#B$-#C$-#D$/#E$-#F$-#G$-#H$/#I$-#J$-#K$-#L$/#M$-#N$-#O$-#P$-#Q$-#R$-#S$0#T$0#U$0#V$0#W$0#X$0#Y$0#Z$0#[$0#\\$0#]$0#^$0
#$$1#;$2#<$3#=$2#>$2#?$2#@$3#A$2#B$2#C$2#D$4#E$2#F$2#G$2#H$4#I$2#J$2#K$2#L$4#M$2#N$2#O$2#P$2#Q$2#R$2#S$5#T$5#U$5#V$5#W$5#X$5#Y$5#Z$5#[$5#\\$5#]$5#^$5
#$$6#8$7#;$8#<$7#=$8#>$8#?$8#@$7#A$8#B$8#C$8#D$9#E$8#F$8#G$8#H$9#I$8#J$8#K$8#L$9#M$8#N$8#O$8#P$8#Q$8#R$8#S$:#T$:#U$:#V$:#W$:#X$:#Y$:#Z$:#[$:#\\$:#]$:#^$:
#$$A##$;#$$;#%$;#&$;#'$<#($<#)$<#*$<#+$=#,$=#-$=#.$=#/$>#0$>#1$>#2$>#3$?#4$?#5$?#6$?#7$@#8$@#9$@#:$@#<$B#@$C#D$D#H$D#L$D#S$E#T$E#U$E#V$E#W$E#X$E#Y$E#Z$E#[$E#\\$E#]$E#^$E
#$$L##$F#$$F#%$F#&$F#'$G#($G#)$G#*$G#+$H#,$H#-$H#.$H#/$I#0$I#1$I#2$I#3$J#4$J#5$J#6$J#7$K#8$K#9$K#:$K#<$M#@$N#D$O#H$O#L$O#S$P#T$P#U$P#V$P#W$Q#X$Q#Y$Q#Z$Q#[$P#\\$P#]$P#^$P
#$$R#8$S#;$T#<$S#=$T#>$T#?$T#@$S#A$T#B$T#C$T#D$U#E$T#F$T#G$T#H$U#I$T#J$T#K$T#L$U#M$T#N$T#O$T#P$T#Q$T#R$T#S$V#T$V#U$V#V$V#W$V#X$V#Y$V#Z$V#[$V#\\$V#]$V#^$V
#$$W#8$X#;$Y#<$X#=$Y#>$Y#?$Y#@$X#A$Y#B$Y#C$Y#D$Z#E$Y#F$Y#G$Y#H$Z#I$Y#J$Y#K$Y#L$Z#M$Y#N$Y#O$Y#P$Y#Q$Y#R$Y#S$[#T$[#U$[#V$[#W$[#X$[#Y$[#Z$[#[$[#\\$[#]$[#^$[
#$$\\#S$]#T$]#U$]#V$]#W$]#X$]#Y$]#Z$]#[$]#\\$]#]$]#^$]
#$$^#S$_#T$_#U$_#V$_#W$_#X$_#Y$_#Z$_#[$_#\\$_#]$_#^$_
#$$\`#$$a#($a#,$a#0$a#3$b#4$b#5$b#6$b#8$a#<$a#@$a#D$a#H$a#L$a#S$c#T$c#U$c#V$c#W$c#X$c#Y$c#Z$c#[$c#\\$c#]$c#^$c
#$$d#S$e#T$e#U$e#V$e#W$e#X$e#Y$e#Z$e#[$e#\\$e#]$e#^$e
#$$f
#$$j##$g#$$g#%$g#&$g#'$h#($h#)$h#*$h#+$i#,$i#-$i#.$i
#$$k#S$l#T$l#U$l#V$l#W$l#X$l#Y$l#Z$l#[$l#\\$l#]$l#^$l
#$$m#S$n#T$n#U$n#V$n#W$n#X$n#Y$n#Z$n#[$n#\\$n#]$n#^$n
#[$x#/$o#0$o#1$o#2$o#3$p#4$p#5$p#6$p#7$q#8$q#9$q#:$q#;$r#<$r#=$r#>$r#?$s#@$s#A$s#B$s#C$t#D$t#E$t#F$t#G$u#H$u#I$u#J$u#K$v#L$v#M$v#N$v#O$w#P$w#Q$w#R$w
#^$y
#^$l
#^$n
#^$z
#^\${
#$$|#3$}#4$}#5$}#6$}#S$~#T$~#U$~#V$~#W$~#X$~#Y$~#Z$~#[$~#\\$~#]$~#^$~
#$%##S%$#T%$#U%$#V%$#W%$#X%$#Y%$#Z%$#[%$#\\%$#]%$#^%$
#$%%#S%&#T%&#U%&#V%&#W%&#X%&#Y%&#Z%&#[%&#\\%&#]%&#^%&
#$%'#S%(#T%(#U%(#V%(#W%(#X%(#Y%(#Z%(#[%(#\\%(#]%(#^%(
#$%)#S%*#T%*#U%*#V%*#W%*#X%*#Y%*#Z%*#[%*#\\%*#]%*#^%*
#$%+#S%,#T%,#U%,#V%,#W%,#X%,#Y%,#Z%,#[%,#\\%,#]%,#^%,
#$%-#S%.#T%.#U%.#V%.#W%.#X%.#Y%.#Z%.#[%.#\\%.#]%.#^%.
#$%/#S%0#T%0#U%0#V%0#W%0#X%0#Y%0#Z%0#[%0#\\%0#]%0#^%0
#$%1#S%2#T%2#U%2#V%2#W%2#X%2#Y%2#Z%2#[%2#\\%2#]%2#^%2
#$%3#S%4#T%4#U%4#V%4#W%4#X%4#Y%4#Z%4#[%4#\\%4#]%4#^%4
#$%5#S%6#T%6#U%6#V%6#W%6#X%6#Y%6#Z%6#[%6#\\%6#]%6#^%6
#$%7#S%8#T%8#U%8#V%8#W%9#X%9#Y%9#Z%9#[%:#\\%:#]%:#^%:
#o%7
#$%7
#[%7#/$o#0$o#1$o#2$o#3$p#4$p#5$p#6$p#7$q#8$q#9$q#:$q
#r%7
#$%7
#$%7
#$%7
#$%7
#$%7
#$%7
#$%7
#$%7
#$%;#S%<#T%<#U%<#V%<#W%<#X%<#Y%<#Z%<#[%<#\\%<#]%<#^%<
#o%=
#$%>
#$%?
#$%A##%@#$%@#%%@#&%@#'%@#(%@#)%@#*%@#+%@#,%@#-%@#.%@#/%@#0%@#1%@#2%@#3%@#4%@#5%@#6%@#7%@#8%@#9%@#:%@#<%@#>%@#@%@#B%@
#$%C##%B#$%B#%%B#&%B#'%B#(%B#)%B#*%B#+%B#,%B#-%B#.%B#/%B#0%B#1%B#2%B#3%B#4%B#5%B#6%B#7%B#8%B#9%B#:%B
#$%E##%D#$%D#%%D#&%D#'%D#(%D#)%D#*%D#+%D#,%D#-%D#.%D#/%D#0%D#1%D#2%D#3%D#4%D#5%D#6%D#7%D#8%D#9%D#:%D
#$%F#9%G#:%G#=%G#>%G#A%G#B%G#C%G#D%G#E%G#F%G#G%G#H%G#I%G#J%G#K%G#L%G#M%G#N%G#O%G#P%G#Q%G#R%G
#$%I##%H#$%H#'%H#(%H#+%H#,%H#/%H#0%H#3%H#4%H#7%H#8%H#;%H#<%H#?%H#@%H#D%J#H%J#L%J#S%H#T%H#W%H#X%H#[%H#\\%H
#$%K
#$%L
#$%N##%M#$%M#%%M#&%M#'%M#(%M#)%M#*%M#+%M#,%M#-%M#.%M#/%M#0%M#1%M#2%M#3%M#4%M#5%M#6%M#7%M#8%M#9%M#:%M#<%O#>%O#@%O#B%O#H%O#J%O#P%P#R%P
#$%Q
#$%S##%R#$%R#%%R#&%R#'%R#(%R#)%R#*%R#+%R#,%R#-%R#.%R#/%R#0%R#1%R#2%R#3%R#4%R#5%R#6%R#7%R#8%R#9%R#:%R#<%R#>%R#@%R#B%R
#$%T
#$%U#;%V#<%V#=%V#>%V#?%V#@%V#A%V#B%V#C%V#D%V#E%V#F%V#G%V#H%V#I%V#J%V#K%W#L%W#M%W#N%W#O%V#P%V#Q%V#R%V
#$%X
#$%Y#'%Z#(%Z#)%Z#*%Z#+%[#,%[#-%[#.%[#/%\\#0%\\#1%\\#2%\\#3%]#4%]#5%]#6%]#7%^#8%^#9%^#:%^#;%_#<%_#=%_#>%_#?%\`#@%\`#A%\`#B%\`#C%a#D%a#E%a#F%a#G%b#H%b#I%b#J%b#K%c#L%c#M%c#N%c#O%d#P%d#Q%d#R%d#S%e#T%e#U%e#V%e#W%f#X%f#Y%f#Z%f#[%g#\\%g#]%g#^%g
$1%Y
#$%t##%h#$%h#%%h#&%h#'%i#(%i#)%i#*%i#+%j#,%j#-%j#.%j#/%k#0%k#1%k#2%k#3%l#4%l#5%l#6%l#7%m#8%m#9%m#:%m#;%n#<%n#=%n#>%n#?%o#@%o#A%o#B%o#C%p#D%p#E%p#F%p#G%q#H%q#I%q#J%q#K%r#L%r#M%r#N%r#O%s#P%s#Q%s#R%s#[%u#\\%u#]%u#^%u
#^%v##~~#$~~#%~~#&~~#'%w#(%w#)%w#*%w#+%x#,%x#-%x#.%x#/%y#0%y#1%y#2%y#3%z#4%z#5%z#6%z#7%{#8%{#9%{#:%{#;%|#<%|#=%|#>%|#?%}#@%}#A%}#B%}#S%~#T%~#U%~#V%~#W&##X&##Y&##Z&##[&$#\\&$#]&$#^&$
#^%v##~~#$~~#%~~#&~~#'%w#(%w#)%w#*%w#+%x#,%x#-%x#.%x#/%y#0%y#1%y#2%y#3%z#4%z#5%z#6%z#7%{#8%{#9%{#:%{#;%|#<%|#=%|#>%|#?%}#@%}#A%}#B%}#S%~#T%~#U%~#V%~#W&##X&##Y&##Z&##[&$#\\&$#]&$#^&$
#$&%
#$&&
#$&'
#$&(#'&)#(&)#)&)#*&)#+&*#,&*#-&*#.&*#/&+#0&+#1&+#2&+#3&,#4&,#5&,#6&,#7&-#8&-#9&-#:&-#;&.#<&.#=&.#>&.#?&/#@&/#A&/#B&/#C&0#D&0#E&0#F&0#G&1#H&1#I&1#J&1#K&2#L&2#M&2#N&2#O&3#P&3#Q&3#R&3#S&4#T&4#U&4#V&4#W&5#X&5#Y&5#Z&5#[&6#\\&6#]&6#^&6
#$&7#'&8#(&8#)&8#*&8#+&9#,&9#-&9#.&9#/&:#0&:#1&:#2&:#3&;#4&;#5&;#6&;#7&<#8&<#9&<#:&<#;&=#<&=#=&=#>&=#?&>#@&>#A&>#B&>#C&?#D&?#E&?#F&?#G&@#H&@#I&@#J&@#K&A#L&A#M&A#N&A#O&B#P&B#Q&B#R&B#S&C#T&C#U&C#V&C#W&D#X&D#Y&D#Z&D#[&E#\\&E#]&E#^&E
#$#E##&F#$&F#%&F#&&F#C&G#D&G#E&G#F&G#G&G#H&G#I&G#J&G#K&G#L&G#M&G#N&G#O&G#P&G#Q&G#R&G#S&H#T&H#U&H#V&H#W&H#X&H#Y&H#Z&H
#$#'##&I#$&I#%&I#&&I#C&J#D&J#E&J#F&J#G&J#H&J#I&J#J&J#K&J#L&J#M&J#N&J#O&J#P&J#Q&J#R&J#S&K#T&K#U&K#V&K#W&K#X&K#Y&K#Z&K
#$&M##&L#$&L#%&L#&&L#C&N#D&N#E&N#F&N#G&N#H&N#I&N#J&N#K&N#L&N#M&N#N&N#O&N#P&N#Q&N#R&N#S&O#T&O#U&O#V&O#W&O#X&O#Y&O#Z&O
#$&P#S&Q#T&Q#U&Q#V&Q#W&Q#X&Q#Y&Q#Z&Q
#$&R#S&S#T&S#U&S#V&S#W&S#X&S#Y&S#Z&S
#$&T#S&U#T&U#U&U#V&U#W&U#X&U#Y&U#Z&U
$@&V
#$&W#S&X#T&X#U&X#V&X#W&X#X&X#Y&X#Z&X
#$&Y#'&Z#(&Z#)&Z#*&Z#+&[#,&[#-&[#.&[#/&\\#0&\\#1&\\#2&\\#3&]#4&]#5&]#6&]#7&^#8&^#9&^#:&^#;&_#<&_#=&_#>&_#?&\`#@&\`#A&\`#B&\`#C&a#D&a#E&a#F&a#G&b#H&b#I&b#J&b#K&c#L&c#M&c#N&c#O&d#P&d#Q&d#R&d#S&e#T&e#U&e#V&e#W&f#X&f#Y&f#Z&f#[&g#\\&g#]&g#^&g
#$&h#S&i#T&i#U&i#V&i#W&i#X&i#Y&i#Z&i
#$&j
#o&j#;$r#<&k#=$r#>&k#?$s#@&k#A$s#B&k#C$t#D$t#E$t#F$t#G$u#H$u#I$u#J$u#K$v#L$v#M$v#N$v#O$w#P$w#Q$w#R$w
#$&l
$F&l#<&m#>&m#@&m#B&m
#$&n
$F&n#<&o#>&o#@&o#B&o
#$&p
$F&p#<&q#>&q#@&q#B&q
#$&r#'&s#(&s#)&s#*&s#+&t#,&t#-&t#.&t#/&u#0&u#1&u#2&u#3&v#4&v#5&v#6&v#7&w#8&w#9&w#:&w#;&x#<&y#=&x#>&y#?&z#@&{#A&z#B&{#C&|#D&|#E&|#F&|#G&}#H&}#I&}#J&}#K&~#L&~#M&~#N&~#O'##P'##Q'##R'##S'$#T'$#U'$#V'$#W'%#X'%#Y'%#Z'%#['&#\\'&#]'&#^'&
#$''
#$'(#'')#(')#)')#*')#+'*#,'*#-'*#.'*#/'+#0'+#1'+#2'+#3',#4',#5',#6',#7'-#8'-#9'-#:'-#;'.#<'.#='.#>'.#?'/#@'/#A'/#B'/#C'0#D'0#E'0#F'0#G'1#H'1#I'1#J'1#K'2#L'2#M'2#N'2#O'3#P'3#Q'3#R'3#S'4#T'4#U'4#V'4#W'5#X'5#Y'5#Z'5#['6#\\'6#]'6#^'6`.split('\n');

/** From the lowest byte up: the token, the next mode and the handler. */
export const OUTCOMES: Int32Array = new Int32Array([0, 65536, 133240, 134008, 198148, 133220, 133988, 133265, 134033, 198146, 263938, 263682, 264194, 264962, 133262, 134030, 133263, 134031, 134521, 134009, 131173, 133989, 131194, 134010, 131963, 134011, 131184, 134000, 132220, 134012, 134246, 133990, 132752, 134032, 329219, 393291, 133963, 131185, 134001, 458877, 134013, 133223, 133991, 131207, 134023, 133246, 134014, 131176, 133992, 458828, 131149, 524364, 133964, 131150, 133966, 131208, 134024, 131954, 134002, 133225, 133993, 132714, 133994, 131151, 133967, 133235, 134003, 131977, 131722, 525193, 134025, 133247, 134015, 131979, 134027, 133236, 134004, 132736, 134016, 131189, 134005, 133238, 134006, 134529, 134017, 131212, 131213, 524428, 134028, 131202, 131203, 524418, 134018, 131191, 134007, 131204, 131205, 524420, 134020, 132742, 134022, 296, 297, 590120, 655657, 1577, 721194, 299, 786730, 852267, 1579, 300, 917804, 301, 983341, 1581, 1048596, 1048852, 1049108, 1049364, 1049620, 1049876, 304, 1115668, 1115924, 1179952, 1584, 1245202, 1245458, 1245714, 1245970, 1246226, 1246482, 305, 1246738, 1246994, 1311025, 1585, 1377841, 336, 1442128, 337, 1507665, 1617, 302, 1573166, 303, 1638703, 1583, 563, 1587, 308, 1588, 338, 1704274, 82, 1618, 339, 1619, 347, 1769473, 1769729, 1769985, 348, 309, 1589, 310, 1590, 1770241, 1770497, 1770753, 1771009, 1771265, 1771521, 1771777, 1772033, 1772289, 1576, 1578, 1626, 1645, 306, 50, 1586, 340, 1620, 311, 1591, 341, 1621, 363, 1643, 342, 1622, 364, 1644, 343, 1623, 344, 1624, 345, 1625, 312, 1592, 271, 1772545, 1772801, 1773057, 349, 1629, 2910, 3641, 3679, 352, 3681, 354, 355, 1835374, 1835375, 1900858, 314, 1969169, 315, 2031931, 572, 61, 2097726, 2097728, 2097727, 2163264, 2231110, 2097729, 2097730, 2230343, 2294339, 2293829, 2293828, 2361416, 1048594, 1048850, 1049106, 1049362, 1049618, 1049874, 1050130, 1050386, 1050642, 1050898, 1051154, 1051410, 1051666, 1051922, 1052178, 1048595, 1048851, 1049107, 1049363, 1049619, 1049875, 1050131, 1050387, 1050643, 1050899, 1051155, 1051411, 2889, 1609, 1048593, 1048849, 1049105, 1049361, 1049617, 1049873, 1050129, 1050385, 1051665, 1051921, 1052177, 2426886, 2426887, 2426888, 2490442, 2490698, 2490954, 2491210, 2491466, 2491722, 2491978, 2492234, 2492490, 2492746, 2493002, 2493258, 2493514, 2493770, 2494026, 2555960, 2556216, 2556472, 2556728, 2556984, 2557240, 2557496, 2557752, 2558008, 2558264, 2558520, 2558776, 2559032, 2559288, 2559544, 329475, 329731, 330499, 198404, 198660, 199428, 2623234, 2622978, 2623490, 2624258, 2689031, 2689799, 2689030, 2689798, 2057, 2689032, 2058, 2754568, 2755336, 2818122, 2818378, 2818634, 2818890, 2819146, 2819402, 2819658, 2819914, 2820170, 2820426, 2820682, 2820938, 2821194, 2821450, 2821706, 2885640, 2886408, 2951182, 3016718, 2951181, 3016717, 3082252, 3147788, 3082251, 3147787, 3211282, 3211538, 3211794, 3212050, 1770498, 3212562, 1771010, 3212818, 1771266, 3213074, 1771522, 1771778, 1772034, 1772290, 3214354, 3214610, 1773058, 3278860, 3342336, 3342592, 3342848, 3343104, 3343360, 3343616, 3343872, 3344128, 3344384, 3344640, 3344896, 3345152, 3345408, 3345664, 3345920]);

/** Handler 1 is the first. */
export const HANDLERS: readonly Handler[] = [
  handlers.strayByte,
  handlers.keyword,
  handlers.name,
  handlers.endMarker,
  handlers.predicate,
  handlers.doKeyword,
  handlers.conditionKeyword,
  handlers.keywordInClassPath,
  handlers.withWarning(() => new messages.AmbiguousFirstArgument(43), null),
  handlers.withWarning(() => new messages.AmbiguousOperator("+", "unary operator"), null),
  handlers.minusSign,
  handlers.withWarning(() => new messages.AmbiguousFirstArgument(45), handlers.minusSign),
  handlers.withWarning(() => new messages.AmbiguousOperator("-", "unary operator"), null),
  handlers.withWarning(() => new messages.StarInterpretedAsArgPrefix(), null),
  handlers.withWarning(() => new messages.AmbiguousOperator("*", "argument prefix"), null),
  handlers.quote,
  handlers.withWarning(() => new messages.AmbiguousRegexp(), handlers.quote),
  handlers.withWarning(() => new messages.AmbiguousOperator("/", "regexp literal"), null),
  handlers.percentLiteral,
  handlers.withWarning(() => new messages.AmbiguousOperator("%%", "string literal"), null),
  handlers.percentSymbolOrName,
  handlers.withWarning(() => new messages.DStarInterpretedAsArgPrefix(), null),
  handlers.withWarning(() => new messages.AmbiguousOperator("**", "argument prefix"), null),
  handlers.withWarning(() => new messages.AmpersandInterpretedAsArgPrefix(), null),
  handlers.withWarning(() => new messages.AmbiguousOperator("&", "argument prefix"), null),
  handlers.withWarning(() => new messages.AmbiguousOperator("<<", "here document"), null),
  handlers.shorten,
  handlers.threeDots,
  handlers.characterOrQuestionMark,
  handlers.symbolOrColon,
  handlers.withWarning(() => new messages.AmbiguousOperator(":", "symbol literal"), null),
  handlers.openBracket,
  handlers.detachedParameters,
  handlers.closeBracket,
  handlers.openBrace,
  handlers.closeBrace,
  handlers.namelessVariable,
  handlers.strayBackslash,
  handlers.embeddedDocument,
  handlers.identifier,
  handlers.variable,
  handlers.listHole,
  handlers.escapedGlobal,
  handlers.globalOrHole,
  handlers.suffixedNumber,
  handlers.withWarning(() => new messages.AmbiguousFirstArgument(43), handlers.suffixedNumber),
  handlers.number,
  handlers.withWarning(() => new messages.AmbiguousFirstArgument(43), handlers.number),
  handlers.heredoc,
  handlers.bareFraction,
  handlers.endOfInput,
];
