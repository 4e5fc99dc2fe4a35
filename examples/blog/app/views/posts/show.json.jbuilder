json.title @post.title
json.created_at @post.created_at.to_s(:iso8601)
