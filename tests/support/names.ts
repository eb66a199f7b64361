/** Latin-script names that common fonts fail. Some have marks that no single character holds. */
export const NAMES = {
  Hawaiian: 'Kaʻahumanu Kūhiō',
  Vietnamese: 'Nguyễn Thị Đường',
  Navajo: 'Tsé Łichííʼ Dlǫ́ǫ́ʼ Ch’į́į́',
  Lakota: 'Čhaŋkpé Ȟe Wakȟáŋ Maǧá',
  Tlingit: 'G̱unakadeit X̱utsnoowú',
  Lushootseed: 'dᶻidᶻəlal̓ič x̌ʷəlč',
  Saanich: 'W̱SÁNEĆ ȾIKEL ȺȽȻ',
  Yoruba: 'Ọ̀ṣọ́ Ẹlẹ́bọ Road',
  Polish: 'Kościuszko Łąka Żółć',
  Turkish: 'İğneada Işıklı',
  Romanian: 'Ștefan Țepeș',
};
