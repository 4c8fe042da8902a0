/** Who, subject and text. */
export const BOXES = {
  inbox: [
    ['Ramblers', 'Saturday’s walk', 'Meet at the old bridge at nine? I’ll bring the flask.'],
    ['The library', 'Your book is in', 'We will keep it at the desk until Friday.'],
    ['Bakery', 'Sourdough, again', 'It rose! Come and eat the evidence.'],
    ['Allotments', 'Water is back on', 'The tap by the gate is mended.'],
    ['Photo club', 'Photos from the coast', 'The one with the gull is my favourite.'],
    ['Choir', 'New time', 'We start at seven from next week.'],
    ['Tool shed', 'The ladder', 'No hurry, but the gutter is growing a tree.'],
    ['Supper club', 'Dinner on the 12th', 'Six of us so far. Any allergies?'],
    ['Bike shop', 'Ready to collect', 'New chain, new brakes, same bell.'],
    ['Café', 'Found your scarf', 'It was behind the sofa all along.'],
  ],
  sent: [
    ['To Ramblers', 'Re: Saturday’s walk', 'Nine is perfect. I’ll bring the map.'],
    ['To Tool shed', 'Re: The ladder', 'Sunday, I promise.'],
    ['To Supper club', 'Re: Dinner', 'None. Shall I make a tart?'],
  ],
  archive: [
    ['Railway', 'Your tickets', 'Coach C, seats 41 and 42.'],
    ['Seed club', 'Spring list', 'Beans, chard and three kinds of sweet pea.'],
  ],
};
