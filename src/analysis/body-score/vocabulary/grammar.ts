// Words that hold a sentence together. They are matched as written, not by their stems.

export const DETERMINERS = `a an the this these those each every all any some its their our your my his her both
  either it them`

export const AUXILIARIES = `is are was were has have had do does did can cannot could will would should must may
  might`

export const NEGATIONS = `no not never nothing nobody none neither nor without cannot`

export const OTHER_GLUE = `about above across after again against along already also although always am among and
  another anyone anything around as at away back be because been before behind being below beside besides between
  beyond but by despite doing done down due during else etc even ever everybody everyone everything everywhere few
  for from further furthermore having he hence here how however i if in indeed inside instead into itself just least
  less let like many me more moreover most much now of off often on once one ones only onto or other others otherwise
  out outside over own per previously quite rather really same she since so somebody somehow someone something
  somewhat still such than that themselves then there thereby therefore they though through throughout thus to
  together too toward towards under unless until up upon us very via we well what whatever when whenever where
  wherever whether which while who whom whose why with within yet you`

/** Signs that a sentence tells how things were. */
export const PAST = `was were had did could would previously formerly originally currently earlier today became began
  blew broke brought came caught chose drew fell forgot found froze gave got grew held hid hung kept knew led left
  lost made meant met paid ran said sat saw sent shook slept spent spun stood stole threw told took went woke won
  wrote overwrote rewrote rebuilt built`

/** The words that stuffing is made of. */
export const CUES = `because since therefore thus hence so why otherwise previously now instead due reason rationale
  motivation cause root impact result effect fix prevent enable allow ensure mean migration order avoid problem
  solution benefit consequently before after`

/** Common words of other languages in Latin script, without those that English has too. */
export const FOREIGN = `der das und nicht ist wird wurde wurden werden mit von den dem ein eine einen einer auf bei
  beim sich auch jetzt nach wenn weil zu zum zur im aus nur noch wir sie sind statt damit el la los las que de del se
  una por para con cuando ahora porque pero sin su sus al es en le les des du une est pas pour dans sur avec qui au
  aux sont ne il elle nous lors mais ce cette um uma os da dos na nas ao em foi agora quando pelo pela mas sem di che
  della delle non ora gli nel alla viene sono veniva dei het een van niet voor werd wordt worden bij naar dat nu ook
  omdat zijn te och att det som inte av ett och ikke og til af blev ble fra nie jest przez dla oraz teraz po przy ale
  aby jako nyn pro ve bir bu ile olarak daha sonra yang dan tidak untuk dengan ini itu dari ke pada karena sekarang
  saat sehingga akan bisa ja ei oli nyt kun joten koska jos az egy hogy nem ezt cu pentru acum din si ang ng mga sa
  hindi kwa ya wa ni sasa za kada ako kako nije sada amb els`

/** Mock Latin and other stand-ins for text. */
export const PLACEHOLDERS = `lorem ipsum dolor amet consectetur adipiscing adipisicing elit eiusmod tempor incididunt
  labore dolore magna aliqua enim minim veniam quis nostrud exercitation ullamco laboris nisi aliquip commodo consequat
  duis aute irure reprehenderit voluptate velit esse cillum fugiat pariatur excepteur sint occaecat cupidatat proident
  officia deserunt mollit laborum sed ut nulla vestibulum pellentesque curabitur vivamus aenean fusce donec nullam
  praesent phasellus maecenas suspendisse mauris morbi etiam aliquam quisque proin nunc cras nam sagittis tincidunt
  malesuada fringilla euismod ultricies ultrices faucibus vitae eget neque purus risus turpis felis tellus lectus
  ligula sapien libero posuere luctus ornare varius dapibus egestas blandit rhoncus viverra volutpat porttitor
  condimentum elementum fermentum bibendum hendrerit imperdiet pulvinar sollicitudin ullamcorper venenatis nec erat
  perspiciatis unde omnis iste natus voluptatem accusantium doloremque laudantium totam aperiam eaque ipsa quae illo
  veritatis architecto beatae explicabo nemo ipsam quia voluptas aspernatur aut odit fugit magni eos ratione sequi
  nesciunt porro quisquam dolorem numquam accusamus iusto odio dignissimos ducimus blanditiis praesentium voluptatum
  deleniti atque corrupti quos quas molestias consetetur sadipscing elitr diam nonumy eirmod invidunt лорем ипсум
  долор амет blah bla yada yadda foo bar baz qux quux corge grault garply waldo plugh xyzzy thud asdf qwerty xxx`
