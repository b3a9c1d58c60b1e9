import { expect, test } from "vitest";
import { findSection, listSectionNames } from "../../../src/catalog/find-section.js";

test.each([
  ["HEA300", ["HE300A", "HE 300 A", "hea 300", "HE-300-A", "HEA-300", "HEA–300", "IPBl 300", "НЕА300"]],
  ["HEB200", ["IPB200", "НЕВ200"]],
  ["HEM200", ["IPBv200"]],
  ["HD400x237", ["HD400x237.0", "HD 400 x 237"]],
  ["HD260x54.1", ["HD 260 x 54,1"]],
  ["IPN200", ["I200", "INP200", "NPI 200"]],
  ["I20_8239", ["I20"]],
  ["FL10*100", ["FL 100/10", "FL10/100", "FL 100 10"]],
  ["PL10", ["Лист 10", "-10"]],
  ["PL3/32", ["PL 3/32"]],
  ["PP120x80x4", ["Труба 120х80х4"]],
  ["PK120x5", ["Труба 120х120х5"]],
  ["UPN200", ["UNP200", "U 200"]],
  ["L100x100x10", ["L100*10", "L 100×100×10", "L100х10", "L100x100x10.0", "L 100/10", "L100/100/10", "∟100x10"]],
  ["L45x45x4.5", ["L45x4,5"]],
  ["W12X26", ["W12x26", "w 12 x 26"]],
  ["L3-1/2X3-1/2X1/4", ["L3 1/2x3 1/2x1/4", 'L3-1/2"x1/4"']],
  ["UB406x178x54", ["406x178x54UB", "406x178 UB 54", "UKB406*178*54"]],
  ["PFC200x90x30", ["200x90x30PFC", "UKPFC200x90x30"]],
  ["PL10*200", ["PL200x10", "pl 10 * 200", "PL10.0*200mm", "PL10/200", "PL10 200", "—10х200", "-200x10"]],
  ["M12.5X12.4", ["M12.5x12.4"]],
  ["RHS200x100x6", ["RHS 200*100*6.0", "CFRHS200x100x6", "200x100x6RHS", "RHS200x100x6 cold-formed", "RRO200/100/6"]],
  ["HFRHS250x150x16", ["RHS 250x150x16 hot finished", "RHS250x150x16 HF"]],
  ["SHS100x100x5", ["SHS100*5", "100x100x5 SHS", "RHS100x100x5", "RHS100*5", "QRO100x5"]],
  ["CHS114.3x5", ["CHS 114,3 x 5.0", "RO114.3*5", "Ø114.3*5", "PD114.3*5", "D114,3/5"]],
  ["HSS8X4X1/4", ["hss 8x4x1/4", "HSS8x4x.250"]],
  ["HSS6.000X0.500", ["HSS6x.5", "HSS6X1/2"]],
  ["HSS16.000X0.312", ["HSS16x5/16", "HSS16x0.313"]],
  ["PIPE1-1/2STD", ["PIPE1-1/2SCH40", 'Pipe 1 1/2" Sch. 40']],
  ["PIPE8XS", ["PIPE8SCH80"]],
  ["D20", ["RD20", "Ø20", "d 20.0", "ROD20mm", "Круг 20"]],
  ["30Б1", ["30B1", "30б1", "I30B1", "Двутавр 30Б1 ГОСТ Р 57837-2017"]],
  ["30Б1_26020", ["30Б1 ГОСТ 26020-83", "I30B1_26020_83"]],
  ["30Ш1_20_93", ["I30H1_20_93", "30SH1 СТО АСЧМ 20-93"]],
  ["20П", ["20P", "U20P_8240_97", "[20П", "Швеллер 20П", "Швеллер №20П"]],
  ["6.5У", ["6,5У", "6.5U"]],
  ["L100x100x8_8509", ["L100X8_8509_93", "Уголок 100х8 ГОСТ 8509-93"]],
  ["PK120x7_54157", ["PK120X7.0_54157_2010"]],
  ["TR108x4", ["Труба 108х4", "TR108x4_10704", "Тр. Ø108х4"]],
  ["1/2IPE300", ["1/2 IPE 300", "½IPE300"]],
  ["1/2I30Б1", ["1/2 30B1"]],
  ["WI400x200x8x12", ["WI400-8-12*200", "HI 400*200*8*12"]],
  ["CC200x75x20x2r3", ["C200x75x20x2 R3"]],
  ["L110x110x9r10-custom", ["L110x9 r10 custom"]],
  ["HFRHS210x100x7-custom", ["RHS210x100x7 hot custom"]],
])("%s can be typed in other ways", (name, spellings) => {
  for (const typed of [name, ...spellings]) expect(findSection(typed).name, typed).toBe(name);
});

// Sizes, kg/m and m²/m as in the headers of real NC files and the mills' tables.
test.each([
  ["IPE300", "I", 300, 150, 10.7, 7.1, 15, 42.2, 1.16],
  ["HEB400", "I", 400, 300, 24, 13.5, 27, 155, 1.93],
  ["UPN200", "U", 200, 75, 11.5, 8.5, 12, 25.3, 0.661],
  ["L120x80x8", "L", 120, 80, 8, 8, 11, 12.2, 0.391],
])(
  "%s has its standard sizes",
  (name, code, height, flangeWidth, flangeThickness, webThickness, radius, mass, paint) => {
    const section = findSection(name);
    expect(section).toMatchObject({ code, height, flangeWidth, flangeThickness, webThickness, radius });
    expect(Math.abs(section.unitWeight / mass - 1)).toBeLessThan(0.005);
    expect(Math.abs(section.paintArea / paint - 1)).toBeLessThan(0.01);
  },
);

test("American sizes are in millimetres, with an angle's long leg as its height", () => {
  expect(findSection("W21X44")).toMatchObject({
    height: 525.78,
    flangeWidth: 165.1,
    flangeThickness: 11.43,
    webThickness: 8.89,
    unitWeight: 65.479,
  });
  expect(findSection("L3X2X1/4")).toMatchObject({ height: 76.2, flangeWidth: 50.8, webThickness: 6.35 });
});

test("every row is found by its own name, and weighs what a name says that holds its mass", () => {
  for (const name of listSectionNames()) {
    const { name: found, unitWeight, height } = findSection(name);
    expect(found).toBe(name);
    const [, mass] = /^(?:U[BC]P?|PFC)\d+x\d+x(\d+)$/.exec(name) ?? [];
    if (mass) expect(Math.abs(unitWeight - Number(mass)), name).toBeLessThan(0.5 + 0.03 * Number(mass));
    // GOST tubes start at 10 mm.
    expect(height, name).toBeGreaterThanOrEqual(/^(TR|PK|PP)/.test(name) ? 10 : 20);
  }
});

test.each([
  ['PL1/2"', "mm", 12.7],
  ["PL1/2", "mm", 12.7],
  ["PL1 1/4", "in", 31.75],
  ["PL0.5", "in", 12.7],
  ["PL10mm", "in", 10],
  ["BL 12,5", "mm", 12.5],
])("%s in a model in %s is %s thick", (name, unit, thickness) => {
  expect(findSection(name, unit).webThickness).toBeCloseTo(thickness, 9);
});

test.each([
  ["IPE310", 'Did you mean "IPE300"?'],
  ["IEP300", "Did you mean"],
  ["W12x27", '"W12X26"'],
  ["W310x39", '"W12X26"'],
  ["C150X15.6", '"C6X10.5"'],
  ["UB406x54", '"UB406x178x54"'],
  ["HE 300 AA", "lacks this series"],
  ["IPE A 300", "lacks this series"],
  ["PL10/16", "two sizes"],
  ["FL12/5", "two sizes"],
  ["D12/2", "two sizes"],
  ["R65", "no rails"],
  ["PL0", "unknown-profile"],
  ["timber", "such as IPE300"],
  ["", "unknown-profile"],
  ["L100x100x1", 'write "L100x100x1 custom"'],
  ["RHS200x100x6.1", 'Did you mean "RHS200x100x6"?'],
  ["RHS100x200x6", 'Did you mean "RHS200x100x6"?'],
  ["HFRHS200x100x6.2", 'Did you mean "HFRHS200x100x6.3"?'],
  ["CHS114x5", 'Did you mean "CHS114.3x5"?'],
  ["HSS8X4X1/5", 'Did you mean "HSS8X4X3/16"?'],
  ["SHS200x100x6", "unknown-profile"],
  ["31Б1", 'Did you mean "30Б1"?'],
  ["IPE300_8239", "unknown-profile"],
  ["2L4X4X1/2", "no double angles"],
  ["HSS51X51X4.8", "in inches"],
  ["IPE300 hot", "unknown-profile"],
  ["HSS8X4X1/4 hot", "unknown-profile"],
  ["HSS51x51x3.2 custom", "looks metric"],
  ["I300x150x7x10", "unknown-profile"],
  ["WI400x200x8", "WI400x200x8x12"],
  ["WI400x200x8x200", "too thick"],
  ["CHS50x25 custom", "too thick"],
  ["CC100x50x50x2", "lips"],
  ["D0", "diameter of 0"],
  ["D1.2.3", "bad-value"],
  ["L50x5r60 custom", "radius-too-large"],
  ["1/2UPN200", "cannot be split"],
])("%s is refused", (name, hint) => {
  expect(() => findSection(name)).toThrow(hint);
});

test("a metric-looking plate in an inch model is refused", () => {
  expect(() => findSection("PL10", "in")).toThrow('Write PL10mm or PL10".');
});

test("so is a metric-looking bar or welded section, while tables' names keep their own unit", () => {
  expect(() => findSection("D20", "in")).toThrow("looks metric");
  expect(() => findSection("CC200x75x20x2", "in")).toThrow("looks metric");
  expect(findSection("D20mm", "in")).toMatchObject({ name: "D20mm", height: 20 });
  expect(findSection("D3/4").height).toBeCloseTo(19.05, 9);
  expect(findSection(findSection("D3/4").name).height).toBeCloseTo(19.05, 9);
  expect(findSection("WI24x8x3/8x1/2", "in").flangeThickness).toBe(12.7);
  expect(findSection("RHS200x100x6", "in").height).toBe(200);
});

// Sizes from the standards' tables.
test.each([
  ["RHS200x100x6", "M", 200, 100, 6, 6, 12],
  ["RHS200x100x8", "M", 200, 100, 8, 8, 20],
  ["SHS200x12.5", "M", 200, 200, 12.5, 12.5, 37.5],
  ["HFRHS200x100x8", "M", 200, 100, 8, 8, 12],
  ["CHS114.3x5", "RO", 114.3, 114.3, 5, 5, 0],
  ["PIPE1-1/2SCH40", "RO", 48.26, 48.26, 3.683, 3.683, 0],
  ["PIPE12SCH40", "RO", 323.85, 323.85, 10.312, 10.312, 0],
  ["HSS10.750X0.500", "RO", 273.05, 273.05, 12.7, 12.7, 0],
  ["D20", "RU", 20, 20, 10, 10, 0],
  ["30Б1", "I", 298, 149, 8, 5.5, 13],
  ["30Б1_26020", "I", 296, 140, 8.5, 5.8, 15],
  ["20П", "U", 200, 76, 9, 5.2, 9.5],
  ["1/2IPE300", "T", 150, 150, 10.7, 7.1, 15],
  ["BOX400x300x10x12", "M", 400, 300, 12, 10, 0],
  ["Z200x75x20x2r3", "SO", 200, 75, 2, 2, 3],
])("%s is a section of code %s", (name, code, height, flangeWidth, flangeThickness, webThickness, radius) => {
  expect(findSection(name)).toMatchObject({ code, height, flangeWidth, flangeThickness, webThickness, radius });
});

test("an HSS has the sizes and paint area of Tekla's header, and AISC's design wall", () => {
  const section = findSection("HSS8X4X1/4");
  expect(section).toMatchObject({ height: 203.2, flangeWidth: 101.6, webThickness: 6.35, radius: 12.7 });
  expect(section.paintArea).toBeCloseTo(0.588, 3);
  expect(section.designThickness).toBeCloseTo(0.233 * 25.4, 3);
});
