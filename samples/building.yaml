# One storey of a small precast house, 6 m by 4.8 m. All that a unit holds is in its own frame:
# x along it, y up a wall or across a slab, z through it from a wall's back or a slab's bottom.
version: 1
project: { number: "2431", name: Gatehouse, date: 2026-03-02 }

castUnits:
  # A solid wall with a door near its start, a window, a socket, and a mesh at each face.
  - id: south
    product: solid-wall
    storey: "0"
    transport: { unit: 1, sequence: 1 }
    at: [0, 200, 0]
    size: [6000, 2700]
    thickness: 200
    grade: C30/37
    edges:
      - { on: [2, 4], shape: chamfer, depth: 10 }
    openings:
      - { name: DOOR, at: [700, 0], size: [1000, 2100] }
      - { name: WINDOW, at: [3200, 900], size: [1500, 1200] }
    recesses:
      - { name: METER, face: front, at: [2100, 1200], size: [400, 600], depth: 20 }
    embeds:
      - { name: SOCKET, class: electrical, at: [5300, 300, 0], diameter: 70, height: 50 }
      - &loop { name: LIFTING LOOP, at: [1200, 2650, 90], size: [120, 300], height: 20 }
      - { <<: *loop, at: [4800, 2650, 90] }
    conduits:
      - { name: CONDUIT, diameter: 20, points: [[5300, 300, 60], [5300, 2700, 60]] }
    meshes:
      - &mesh
        name: BACK
        grade: B500A
        face: back
        cover: 25
        along: { diameter: 8, spacing: 150 }
        across: { diameter: 8, spacing: 150 }
      - { <<: *mesh, name: FRONT, face: front }
    bars:
      - name: LINTEL
        grade: B500B
        diameter: 12
        points: [[300, 2160, 50], [2100, 2160, 50]]
        repeat: { count: 2, step: [0, 0, 100] }
      - name: EDGE
        grade: B500B
        diameter: 8
        points: [[150, 2200, 155], [150, 2670, 155], [150, 2670, 45], [150, 2200, 45]]
        repeat: { count: 20, step: [300, 0, 0] }

  # A sandwich wall, cast on its outer layer. That reaches 200 past each end of the inner one.
  - id: north
    product: sandwich-wall
    productCode: "10" # An example, like those below: ask the plant for its codes.
    storey: "0"
    transport: { unit: 1, sequence: 2 }
    at: [6000, 4600, 0]
    along: [-1, 0, 0]
    topInForm: back
    size: [6000, 2700]
    grade: C30/37
    layers:
      - { name: INNER, thickness: 150 }
      - { name: EPS, material: insulation, thickness: 120 }
      - { name: OUTER, thickness: 70, grade: C35/45, outline: [[-200, 0], [6200, 0], [6200, 2700], [-200, 2700]] }
    openings:
      - { name: WINDOW, at: [1000, 900], size: [1200, 1200] }
      - { name: VENT, at: [5000, 2300], diameter: 160 }
    meshes:
      - { <<: *mesh, name: INNER }
      - { <<: *mesh, name: OUTER, face: front }

  # Two equal double walls. The girders stand in leaf 1, the front one.
  - &gable
    id: east
    product: double-wall
    productCode: ["01", "02"]
    storey: "0"
    transport: { unit: 2, sequence: 1 }
    at: [5760, 200, 0]
    along: [0, 1, 0]
    size: [4400, 2700]
    grade: C30/37
    layers:
      - { name: INSIDE, thickness: 60, size: [4400, 2500] }
      - { material: gap, thickness: 120 }
      - { name: OUTSIDE, thickness: 60 }
    openings:
      - { name: WINDOW, at: [600, 1000], size: [900, 1100] }
    embeds:
      - { name: SOCKET, class: electrical, at: [3900, 300, 0], diameter: 70, height: 50 }
    meshes:
      - { <<: *mesh, name: INSIDE, cover: 20 }
      - { <<: *mesh, name: OUTSIDE, face: front, cover: 20 }
    girders:
      - name: KT190
        start: [1800, 100, 212]
        end: [1800, 2400, 212]
        height: 184
        topChord: 8
        weight: 1.5
        repeat: { count: 5, step: [600, 0, 0] }
  - { <<: *gable, id: west, at: [240, 4600, 0], along: [0, -1, 0], transport: { unit: 2, sequence: 2 } }

  # A prestressed solid slab, with a groove for the joint and a hatch.
  - id: roof-1
    product: solid-slab
    storey: "1"
    addition: roof
    at: [0, 0, 2700]
    size: [6000, 2400]
    thickness: 180
    grade: C40/50
    edges:
      - { on: 3, shape: groove, depth: 20, width: 60 }
    openings:
      - { name: HATCH, at: [4200, 900], size: [800, 600] }
    meshes:
      - name: BOTTOM
        grade: B500A
        face: bottom
        cover: 25
        along: { diameter: 8, spacing: 150, startHook: [120, 200], endHook: [120, 200] }
        across: { diameter: 6, spacing: 200 }
    strands:
      - { grade: Y1860S7, diameter: 13, points: [[0, 150, 50], [6000, 150, 50]], repeat: { count: 3, step: [0, 300, 0] } }
      - { grade: Y1860S7, diameter: 13, points: [[0, 1650, 50], [6000, 1650, 50]], repeat: { count: 3, step: [0, 300, 0] } }

  # A half slab, whose bars stand out into the bearings.
  - id: roof-2
    product: half-slab
    productCode: "00"
    storey: "1"
    at: [100, 2400, 2700]
    outline: [[0, 0], [5800, 0], [5800, 2300], [500, 2300], [500, 1900], [0, 1900]]
    thickness: 60
    grade: C30/37
    edges:
      - { shape: chamfer, face: bottom, depth: 10 }
    bars:
      - { name: MAIN, grade: B500B, diameter: 10, points: [[-80, 100, 31], [5880, 100, 31]], repeat: { count: 12, step: [0, 150, 0] } }
      - { name: MAIN, grade: B500B, diameter: 10, points: [[520, 2000, 31], [5880, 2000, 31]], repeat: { count: 2, step: [0, 150, 0] } }
      - { name: CROSS, grade: B500A, diameter: 6, points: [[650, 20, 23], [650, 2280, 23]], repeat: { count: 21, step: [250, 0, 0] } }
    girders:
      - { name: KT120, start: [50, 325, 26], end: [5750, 325, 26], height: 120, topChord: 8, weight: 1.3, repeat: { count: 3, step: [0, 600, 0] } }
