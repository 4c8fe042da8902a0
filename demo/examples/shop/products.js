export const PRODUCTS = {
  mug: {
    name: 'Stoneware mug',
    price: 18,
    hue: 60,
    icon: 'icons.svg#coffee',
    about: 'Holds the heat through a long breakfast.',
  },
  lamp: {
    name: 'Desk lamp',
    price: 64,
    hue: 95,
    icon: 'icons.svg#lamp-desk',
    about: 'Warm light on an arm that stays put.',
  },
  fern: {
    name: 'Potted fern',
    price: 22,
    hue: 150,
    icon: 'icons.svg#sprout',
    about: 'Likes shade, and forgives a missed watering.',
  },
  radio: {
    name: 'Kitchen radio',
    price: 79,
    hue: 240,
    icon: 'icons.svg#boom-box',
    about: 'Two dials and nothing to set up.',
  },
  chair: {
    name: 'Reading chair',
    price: 240,
    hue: 20,
    icon: 'icons.svg#armchair',
    about: 'Deep enough for one more chapter.',
  },
  gift: {
    name: 'Gift card',
    price: 25,
    hue: 310,
    icon: 'icons.svg#gift',
    about: 'For someone who would rather choose.',
  },
};

export const formatPrice = (dollars) => `$${dollars.toLocaleString('en')}`;
