export const FILES = {
  'plan.md': `# The garden, this year

## Spring
- Move the fig to the south wall
- Sow beans after the last frost
- Mend the gate

## Summer
- Water early, before the sun is on the beds
- Net the currants
`,
  'seeds.csv': 'plant,packets,sow\nbeans,2,May\nchard,1,April\nsweet peas,3,March\n',
  'todo.txt': 'Sharpen the shears\nTurn the compost\nOrder twine\n',
  'beds.json': '{\n  "north": ["chard", "mint"],\n  "south": ["fig", "beans"]\n}\n',
  'rain.log': 'Mon 4 mm\nTue 0 mm\nWed 11 mm\n',
  'harvest.md': '# Harvest\n\nNothing yet.\n',
  'tools.txt': 'Spade\nHoe\nWatering can\n',
  'birds.md': '# Seen from the shed\n\n- Wren\n- Two blackbirds\n',
};
