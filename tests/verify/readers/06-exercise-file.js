// An exercise kept beside the chapter, as in the sandbox.
topScope.length = (list) => list.length;
