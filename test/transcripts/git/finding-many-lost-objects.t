The order of real fsck's report.

  $ git init -q repo && cd repo && for i in 1 2 3 4 5 6; do echo $i > f; git add f; git commit -qm $i; done
  $ for i in 1 2 3; do git commit -q --amend -m "Try $i"; done; echo a > f; git add f; echo b > f; git add f; git reset -q --hard
  $ git fsck --lost-found
  dangling commit 03949c07159fee7864b9c24d34d1676e33039291
  dangling commit 94e9dce132caee36baa482cc4368cc9a865fd272
  dangling blob 61780798228d17af2d34fce4cfbdf35556832472
  dangling commit 6de5da15a5cc2006c49c98aa155dcb0604cb0c0d
  dangling blob 78981922613b2afb6025042ff6bd878ac1994e85
  $ git branch -q side HEAD~2 && git checkout -q side && echo s > g && git add g && git commit -qm Side && git checkout -q main && git branch -qD side && git reflog expire --expire=now --all
  $ git fsck --unreachable
  unreachable commit 03949c07159fee7864b9c24d34d1676e33039291
  unreachable tree 4b69d05807479572fe68246c83a7cae3c91a4220
  unreachable commit 94e9dce132caee36baa482cc4368cc9a865fd272
  unreachable blob 61780798228d17af2d34fce4cfbdf35556832472
  unreachable commit 6de5da15a5cc2006c49c98aa155dcb0604cb0c0d
  unreachable blob b4785957bc986dc39c629de9fac9df46972c00fc
  unreachable commit f4130e567387039b718a4e857e995d27f456b3a3
  unreachable blob 78981922613b2afb6025042ff6bd878ac1994e85
  $ git reset -q --soft HEAD~1 && git fsck --no-reflogs --unreachable | sort
  unreachable blob 61780798228d17af2d34fce4cfbdf35556832472
  unreachable blob 78981922613b2afb6025042ff6bd878ac1994e85
  unreachable blob b4785957bc986dc39c629de9fac9df46972c00fc
  unreachable commit 03949c07159fee7864b9c24d34d1676e33039291
  unreachable commit 2e2d77b365eae96913db0f6260167e7f4f8bf498
  unreachable commit 6de5da15a5cc2006c49c98aa155dcb0604cb0c0d
  unreachable commit 94e9dce132caee36baa482cc4368cc9a865fd272
  unreachable commit f4130e567387039b718a4e857e995d27f456b3a3
  unreachable tree 4b69d05807479572fe68246c83a7cae3c91a4220
  $ git tag -am Note gone && git tag -d gone && git fsck | sort
  Deleted tag 'gone' (was c449468)
  dangling blob 61780798228d17af2d34fce4cfbdf35556832472
  dangling blob 78981922613b2afb6025042ff6bd878ac1994e85
  dangling commit 03949c07159fee7864b9c24d34d1676e33039291
  dangling commit 6de5da15a5cc2006c49c98aa155dcb0604cb0c0d
  dangling commit 94e9dce132caee36baa482cc4368cc9a865fd272
  dangling commit f4130e567387039b718a4e857e995d27f456b3a3
  dangling tag c4494681f216941745545472c640e17e1abae82d
