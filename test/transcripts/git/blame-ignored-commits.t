Looking past a commit that only reformatted.

  $ git init -q r && cd r
  $ printf "function total(items) {\n    var sum = 0\n    for (var i = 0; i < items.length; i++) sum += items[i].price\n    return sum\n}\n" > cart.js && git add . && git commit -qm 'Add total'
  $ sed -i 's/return sum/return Math.round(sum)/' cart.js && git commit -qam 'Round it'
  $ printf "// Adds up.\nfunction total (items) {\n  let sum = 0;\n  for (let i = 0; i < items.length; i++)\n    sum += items[i].price;\n  return Math.round(sum);\n}\n" > cart.js && git commit -qam 'Reformat'
  $ git blame -s cart.js
  389afeef 1) // Adds up.
  389afeef 2) function total (items) {
  389afeef 3)   let sum = 0;
  389afeef 4)   for (let i = 0; i < items.length; i++)
  389afeef 5)     sum += items[i].price;
  389afeef 6)   return Math.round(sum);
  ^26bdccb 7) }
  $ git blame -s -n --ignore-rev HEAD cart.js
  389afeef 1 1) // Adds up.
  ^26bdccb 1 2) function total (items) {
  ^26bdccb 2 3)   let sum = 0;
  ^26bdccb 3 4)   for (let i = 0; i < items.length; i++)
  ^26bdccb 3 5)     sum += items[i].price;
  36c36232 4 6)   return Math.round(sum);
  ^26bdccb 5 7) }
  $ git blame --ignore-rev nope cart.js
  fatal: cannot find revision nope to ignore
  [128]
  $ git blame --ignore-revs-file nope cart.js
  fatal: could not open object name list: nope
  [128]
  $ (echo '# formatting'; git rev-parse HEAD) > .git-blame-ignore-revs && git config blame.ignoreRevsFile .git-blame-ignore-revs
  $ git blame cart.js
  389afeef (Learner 2023-11-14 22:16:20 +0000 1) // Adds up.
  ^26bdccb (Learner 2023-11-14 22:14:20 +0000 2) function total (items) {
  ^26bdccb (Learner 2023-11-14 22:14:20 +0000 3)   let sum = 0;
  ^26bdccb (Learner 2023-11-14 22:14:20 +0000 4)   for (let i = 0; i < items.length; i++)
  ^26bdccb (Learner 2023-11-14 22:14:20 +0000 5)     sum += items[i].price;
  36c36232 (Learner 2023-11-14 22:15:20 +0000 6)   return Math.round(sum);
  ^26bdccb (Learner 2023-11-14 22:14:20 +0000 7) }
  $ git blame -s --ignore-revs-file '' -L 2,3 cart.js
  389afeef 2) function total (items) {
  389afeef 3)   let sum = 0;
  $ echo abc123 >> .git-blame-ignore-revs && git blame cart.js
  fatal: invalid object name: abc123
  [128]
